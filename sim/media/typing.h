/* What is typed on a console's keyboard: the lines of a text file, in EBCDIC. */
#ifndef SIM_MEDIA_TYPING_H
#define SIM_MEDIA_TYPING_H

#include <stddef.h>
#include <stdint.h>

#include "support/error.h"

typedef struct {
    uint8_t *bytes;
    size_t length;
} typed_line_t;

/* A zeroed typing has no lines. */
typedef struct {
    typed_line_t *lines;
    size_t count;
} typing_t;

/* On failure the error names the file, and nothing needs freeing. */
bool typing_read(typing_t *typing, const char *path, sim_error_t *error);

void typing_free(typing_t *typing);

#endif
