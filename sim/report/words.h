/* Small phrases that the narration, the diagrams and the page share. */
#ifndef SIM_REPORT_WORDS_H
#define SIM_REPORT_WORDS_H

#include <stdint.h>

#include "runner/meanings.h"

phrase_t words(const char *format, ...) __attribute__((format(printf, 1, 2)));
void words_append(phrase_t *phrase, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* "1 byte", "80 bytes" */
phrase_t words_count(uint64_t count, const char *noun);

/* Of a byte of EBCDIC: "'A'" or "blank". Empty if it is no character. */
phrase_t words_character(uint8_t byte);

/* "C1 'A'", or just "01" for a byte that is no character. */
phrase_t words_data(uint8_t byte);

/* "0C (channel end, device end)", or "00" */
phrase_t words_status(uint8_t status);

/* "02 (read)" */
phrase_t words_command(uint8_t command);

/* "00000011" */
phrase_t words_bits(uint8_t byte);

/* "C1C2C3C4 C5C6C7C8" */
phrase_t words_doubleword(uint64_t value);

/* "180 KB/s", to three or four figures. */
phrase_t words_rate(uint64_t bytes, uint64_t ns);

#endif
