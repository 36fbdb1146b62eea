/* The cause of a failure, in words, passed up to whoever can print it. */
#ifndef SIM_SUPPORT_ERROR_H
#define SIM_SUPPORT_ERROR_H

#include <stdbool.h>

enum {
    ERROR_TEXT_SIZE = 2048
};

typedef struct {
    char text[ERROR_TEXT_SIZE];
} sim_error_t;

/* Sets the text, with ? for control characters. Returns false, so that a caller can write
 * `return error_set(...)`. */
bool error_set(sim_error_t *error, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Puts "file:line: " before the text. Returns false. */
bool error_locate(sim_error_t *error, const char *file, unsigned line);

#endif
