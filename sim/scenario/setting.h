/* An option of a declaration, given from outside the file: NAME is `180.rate`, `ch1.cable` or
 * `storage.cycle`. */
#ifndef SIM_SCENARIO_SETTING_H
#define SIM_SCENARIO_SETTING_H

#include "scenario/scenario.h"

typedef enum {
    SETTING_OF_DEVICE,  /* `channel` and `unit` */
    SETTING_OF_CHANNEL, /* `channel` */
    SETTING_OF_STORAGE,
} setting_owner_t;

typedef struct {
    setting_owner_t owner;
    uint8_t channel;
    uint8_t unit;
    char *option; /* in lower case */
} setting_t;

/* The name may be in any letter case. Free the setting whatever the outcome. */
bool setting_parse(setting_t *setting, const char *name, sim_error_t *error);

bool setting_equal(const setting_t *one, const setting_t *other);

/* Adds or replaces the option, as if the declaration had this value. As in a file, a device's
 * options are judged only where the device is made. */
bool setting_apply(const setting_t *setting, const char *value, scenario_t *scenario,
                   sim_error_t *error);

void setting_free(setting_t *setting);

#endif
