/* The results of `chan360 check`, printed as they come, as text or as JSON. */
#ifndef SIM_CLI_CHECK_REPORT_H
#define SIM_CLI_CHECK_REPORT_H

#include <stdio.h>

#include "protocol/capture.h"

typedef struct {
    const capture_t *capture;
    const monitor_options_t *options;
    bool json;
    FILE *warnings_json; /* kept aside until the violations are over */
    uint64_t counts[RULE_LIMIT];
    uint64_t violations;
    uint64_t warnings;
    uint64_t selections;
    uint64_t bytes;
    wave_time_t grid; /* of which the times of a logic analyser's file are multiples; 0: none */
} check_report_t;

/* The first three members must be set, and the rest zero. */
bool check_report_begin(check_report_t *report, sim_error_t *error);

void check_report_finding(check_report_t *report, const tap_t *tap, const finding_t *finding);

/* Fails if warnings were lost for want of room in the temporary file. */
bool check_report_is_whole(const check_report_t *report, sim_error_t *error);

/* `failure` is NULL unless the capture could not be read to its end. */
void check_report_end(check_report_t *report, const sim_error_t *failure);

#endif
