/* The options that the commands on interface waveforms share. */
#ifndef SIM_CLI_INTERFACE_OPTIONS_H
#define SIM_CLI_INTERFACE_OPTIONS_H

#include "cli/arguments.h"
#include "protocol/capture.h"

/* clang-format off */
#define MAP_OPTION {"map", "FILE", "Says which probe is on which line", false}
#define SCOPE_OPTION {"scope", "SCOPE", "Chooses among several interfaces: rtl.ch1", false}
#define SAMPLE_RATE_OPTION {"sample-rate", "RATE", "For a CSV file without times: 24MHz", false}
#define RESOLUTION_OPTION \
    {"resolution", "TIME", "The time between samples, if the file does not give it", false}
#define STREAMING_OPTION \
    {"streaming", "DEVICE,...", "These have data streaming: 1A,80-8F or all", true}
#define WAIVE_OPTION {"waive", "RULE,...", "Does not report these rules: IF-17", true}
/* clang-format on */

/* Each of these leaves its result alone if the option is absent. */
bool interface_options_read_time(const arguments_t *arguments, const char *name, wave_time_t *time,
                                 sim_error_t *error);
bool interface_options_read_duration(const arguments_t *arguments, const char *name,
                                     wave_time_t *time, sim_error_t *error);
bool interface_options_read_rate(const arguments_t *arguments, uint64_t *rate, sim_error_t *error);
bool interface_options_read_waivers(const arguments_t *arguments, rule_set_t *waived,
                                    sim_error_t *error);
bool interface_options_read_streamers(const arguments_t *arguments, device_set_t *streamers,
                                      sim_error_t *error);

/* What the options say about one file. */
typedef struct {
    const char *path;
    const char *scope;      /* may be NULL */
    const char *map_path;   /* may be NULL */
    bool map_may_miss;      /* the map may be meant for another file */
    uint64_t sample_rate;   /* 0: not given */
    wave_time_t resolution; /* negative: not given */
    device_set_t streamers;
} capture_source_t;

/* For a command with one capture. */
bool interface_options_read_source(const arguments_t *arguments, capture_source_t *source,
                                   sim_error_t *error);

/* Opens the capture, settles the resolution, and tells standard error of probes that the map has
 * and the file lacks. Close the capture whatever the outcome. */
bool interface_options_open(capture_source_t *source, capture_t *capture, sim_error_t *error);

/* For a command that takes only the first: tells standard error if there are others. */
void interface_options_mention_others(const capture_t *capture, const char *option);

#endif
