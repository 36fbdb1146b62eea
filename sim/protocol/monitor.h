/* Watches the lines of one interface, decodes its sequences and holds them to the rules.
 *
 * Edges with one time satisfy either order. The levels at the start count as long settled. A missed
 * deadline is reported with the time of the deadline, but only once the delay can be measured. */
#ifndef SIM_PROTOCOL_MONITOR_H
#define SIM_PROTOCOL_MONITOR_H

#include "protocol/device_set.h"
#include "protocol/rules.h"
#include "protocol/steps.h"

typedef struct monitor monitor_t;

/* All zero is the standard as it stands, for exact times. */
typedef struct {
    wave_time_t cable_delay;  /* one way */
    wave_time_t hold_out_gap; /* 0: 4 us */
    wave_time_t resolution;   /* a measured time may be wrong by less than this */
    wave_time_t alert_limit;  /* for the reset that answers disconnect in; 0: none */
    device_set_t streamers;   /* the devices that have data streaming */
    bool old_units;
    rule_set_t waived;
} monitor_options_t;

typedef struct {
    rule_t rule;
    wave_time_t time;
    const char *message;
} finding_t;

/* Either function may be NULL. */
typedef struct {
    void (*finding)(void *context, const finding_t *finding);
    step_listener_t *step;
    void *context;
} monitor_listener_t;

monitor_t *monitor_open(probes_t probes, const monitor_options_t *options,
                        monitor_listener_t listener);

/* The levels from this time on. Times must rise. */
void monitor_observe(monitor_t *monitor, wave_time_t time, levels_t levels);

/* The levels of the bus extension, for the next monitor_observe() and those after it. */
void monitor_set_extension(monitor_t *monitor, const extension_t *extension);

/* Nothing is known from this time on. If levels are observed again, that is a new start. */
void monitor_break_off(monitor_t *monitor, wave_time_t time);

/* From this time on, just these control lines have no level and count as not probed. They must be
 * observed as low. If they are others than before, that may be a new start. */
void monitor_do_without(monitor_t *monitor, wave_time_t time, line_set_t lines);

/* As of the latest levels: who is waiting for what, in words, or NULL. */
const char *monitor_awaited(const monitor_t *monitor, wave_time_t time);

void monitor_close(monitor_t *monitor);

#endif
