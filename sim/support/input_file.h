/* A whole file, read into memory. */
#ifndef SIM_SUPPORT_INPUT_FILE_H
#define SIM_SUPPORT_INPUT_FILE_H

#include <stddef.h>
#include <stdint.h>

#include "support/error.h"

typedef struct {
    uint8_t *bytes; /* never NULL, even for an empty file */
    size_t size;
} input_file_t;

/* Also reads pipes. On failure the error names the file, and nothing needs freeing. */
bool input_file_read(input_file_t *file, const char *path, sim_error_t *error);

/* The same, with a lower limit on its size. */
bool input_file_read_up_to(input_file_t *file, const char *path, unsigned most_mib,
                           sim_error_t *error);

void input_file_free(input_file_t *file);

/* Whether both paths exist and lead to one file, under whatever names. */
bool input_file_is_same(const char *path, const char *other_path);

#endif
