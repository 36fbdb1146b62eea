/* A device's NAME=VALUE options, checked and with their defaults. */
#ifndef SIM_DEVICES_SETTINGS_H
#define SIM_DEVICES_SETTINGS_H

#include "devices/kind.h"
#include "scenario/scenario.h"

/* The strings belong to the declaration. */
typedef struct {
    medium_source_t source;
    uint64_t rate; /* bytes a second; zero if it was not given */
    uint32_t lag_ns;
    bool overruns;
    bool waits_in_byte_mode;
    bool short_busy;
    bool is_wide;
    bool multiplexes;
    const char *save_name; /* NULL: the medium is not saved */
} device_settings_t;

bool device_settings_read(device_settings_t *settings, const device_kind_t *kind,
                          const scenario_device_t *declaration, bool real_timers,
                          sim_error_t *error);

/* The time for a byte of a device that has been opened as `state`. */
uint32_t device_settings_byte_ns(const device_settings_t *settings, const device_kind_t *kind,
                                 const void *state);

/* The value of one of a kind's own options, or NULL if it was not given. */
const char *device_own_option(const medium_source_t *source, const char *name);

#endif
