/* Times, lines and decoded steps, as the commands print them. */
#ifndef SIM_CLI_STEP_TEXT_H
#define SIM_CLI_STEP_TEXT_H

#include "cli/json.h"
#include "protocol/steps.h"
#include "runner/meanings.h"

enum {
    TIME_COLUMN_WIDTH = 15, /* with the blanks after it */
};

/* Begins a line with a time in microseconds. */
void print_time_column(wave_time_t time);

/* "Heading: hold_out, part of bus_in" as a line, or nothing if there are none. */
void print_lines(const char *heading, probes_t lines);

/* "s" unless the count is 1. */
const char *plural(uint64_t count);

/* "command 02 (read)", without the device. */
phrase_t step_words(const step_t *step);

/* "data in", "data out" or "data", perhaps after "streamed". */
phrase_t step_data_words(const step_t *step);

/* Adds the fields that say how many of some data bytes moved by a feature, unless none did. */
void put_manners(json_t *object, uint64_t wide, uint64_t high_speed);

json_t *step_json(const step_t *step);

#endif
