/* Where the text of a waveform goes: into a VCD file, or through vcd2fst into an FST file. */
#ifndef SIM_WAVE_OUTPUT_H
#define SIM_WAVE_OUTPUT_H

#include "support/output_file.h"
#include "support/process.h"

enum {
    WAVE_OUTPUT_BUFFER_SIZE = 64 * 1024,
};

typedef struct {
    output_file_t file;
    bool is_fst;
    process_t converter;
    char *working_path; /* of a file that the converter keeps beside its output */
    int text_fd;        /* the file itself, or the pipe to the converter */
    int write_errno;    /* of the first write that failed, or 0 */
    size_t buffered;
    char buffer[WAVE_OUTPUT_BUFFER_SIZE];
} wave_output_t;

/* The output must be all zero. The format follows the path's ending. */
bool wave_output_open(wave_output_t *output, const char *path, sim_error_t *error);

void wave_output_flush(wave_output_t *output);

static inline void wave_output_put(wave_output_t *output, char character)
{
    if (output->buffered == WAVE_OUTPUT_BUFFER_SIZE) {
        wave_output_flush(output);
    }
    output->buffer[output->buffered++] = character;
}

/* A failed write at any time before is reported here, and leaves no file. */
bool wave_output_commit(wave_output_t *output, sim_error_t *error);

void wave_output_discard(wave_output_t *output);

#endif
