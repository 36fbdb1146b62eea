/* What the guides say alike of a channel program. */
#ifndef SIM_REPORT_CCW_WORDS_H
#define SIM_REPORT_CCW_WORDS_H

#include <stdbool.h>
#include <stdint.h>

#include "runner/meanings.h"

/* How a CCW was reached, and by what channel. */
typedef struct {
    bool follows_tic; /* or the CAW */
    bool chains_data;
    bool has_indirect_addressing;
} ccw_setting_t;

/* "13 bytes to 001006, flags CC,SLI" */
phrase_t ccw_words_area(uint8_t command, uint32_t address, uint8_t flags, uint16_t count);

/* These end a sentence about a word that is a program check: "has a count of zero". */
const char *ccw_words_fault(uint64_t ccw, ccw_setting_t setting);
extern const char CAW_FAULT_WORDS[];
extern const char IDAW_FAULT_WORDS[];

/* A whole sentence. */
phrase_t ccw_words_wrong_length(uint16_t count_left);

#endif
