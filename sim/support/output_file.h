/* A file that is written whole or not at all: it grows under a temporary name beside its
 * destination, and takes that name only when it is complete. A signal removes the temporary file.
 */
#ifndef SIM_SUPPORT_OUTPUT_FILE_H
#define SIM_SUPPORT_OUTPUT_FILE_H

#include <stdio.h>

#include "support/error.h"

typedef struct {
    FILE *stream;
    char *path;
    char *temporary_path;
} output_file_t;

bool output_file_open(output_file_t *file, const char *path, sim_error_t *error);

/* Closes the file and gives it its name. A failed write at any time before is reported here. */
bool output_file_commit(output_file_t *file, sim_error_t *error);

/* Closes the file and removes it. */
void output_file_discard(output_file_t *file);

/* The path of `name` in the output folder, which is created if need be; the caller frees it.
 * Returns NULL if the name leads outside the folder, by `..`, from the root or through a link. */
char *output_file_path_in(const char *folder, const char *name, sim_error_t *error)
    __attribute__((nonnull));

#endif
