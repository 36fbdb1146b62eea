/* Which of the optional features (FIPS 60-2, 2.9) a capture has to do with. Nothing is said of the
 * lines and rules of the others. */
#ifndef SIM_PROTOCOL_FEATURES_H
#define SIM_PROTOCOL_FEATURES_H

#include "protocol/rules.h"

typedef struct {
    line_set_t lines; /* the basic ones, and all of each feature that has one in the capture */
    rule_set_t rules;
} features_t;

/* `streams`: the user has named a device that streams, which no line shows. */
features_t features_in_use(probes_t probes, bool streams);

#endif
