#include "harness.h"

#include <assert.h>
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "media/tape_file.h"
#include "support/input_file.h"
#include "support/memory.h"
#include "support/process.h"
#include "wave/reader.h"

static char *input_path;

static char *scratch_path(const char *name)
{
    const char *folder = getenv("FUZZ_SCRATCH");

    if (folder == NULL) {
        (void)fputs("FUZZ_SCRATCH must name a folder that the fuzzer may write in\n", stderr);
        exit(EXIT_FAILURE);
    }
    return memory_printf("%s/%s", folder, name);
}

const char *harness_file(const char *name, const uint8_t *data, size_t size)
{
    free(input_path);
    input_path = scratch_path(name);

    /* Some file systems write a truncated file through to the disk, which is slow. */
    (void)remove(input_path);

    FILE *stream = fopen(input_path, "wb");
    if (stream == NULL || fwrite(data, 1, size, stream) != size || fclose(stream) != 0) {
        perror(input_path);
        exit(EXIT_FAILURE);
    }
    return input_path;
}

const char *harness_output(void)
{
    static char *path;

    if (path == NULL) {
        path = scratch_path("output.vcd");
    }
    (void)remove(path);
    return path;
}

void harness_check_refusal(const sim_error_t *error, const char *path)
{
    assert(strstr(error->text, path) != NULL);
    for (const char *next = error->text; *next != '\0'; next++) {
        assert(*next == '\n' || *next == '\t' || !iscntrl((unsigned char)*next));
    }
}

void harness_read_tape(const char *path)
{
    tape_image_t image;
    sim_error_t error;

    if (!tape_file_read(&image, path, &error)) {
        harness_check_refusal(&error, path);
        return;
    }
    for (size_t i = 0; i < image.count; i++) {
        const tape_record_t *record = &image.records[i];

        assert(record->is_damaged || record->is_mark == (record->length == 0));
    }
    tape_image_free(&image);
}

void harness_read_waveform(const char *path, uint64_t sample_rate)
{
    sim_error_t error;
    wave_reader_t *reader = wave_reader_open(path, sample_rate, &error);
    bool sound = reader != NULL;

    while (sound && reader->next != WAVE_NEVER) {
        size_t count = 0;

        sound = wave_reader_advance(reader, &error);
        assert(!sound || reader->next > reader->time);

        wave_signal_t *const *changed = wave_signals_take_changed(reader->signals, &count);
        for (size_t i = 0; i < count; i++) {
            assert(changed[i]->is_text || changed[i]->value[changed[i]->width] == '\0');
        }
    }
    if (!sound) {
        harness_check_refusal(&error, path);
    }
    wave_reader_close(reader);
}

/* The linker's --wrap sends calls of a function to __wrap_NAME, and gives it the name __real_NAME.
 * NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl*,readability-identifier-naming) */

bool __real_input_file_read_up_to(input_file_t *file, const char *path, unsigned most_mib,
                                  sim_error_t *error);

/* Whatever file a fuzzed scenario names, it gets itself. */
bool __wrap_input_file_read_up_to(input_file_t *file, const char *path, unsigned most_mib,
                                  sim_error_t *error)
{
    (void)path;
    return __real_input_file_read_up_to(file, input_path, most_mib, error);
}

/* The converters of FST, sigrok and gzip files are other people's parsers. */
bool __wrap_process_start(process_t *process, char *const argv[], int input_fd, int output_fd,
                          sim_error_t *error)
{
    (void)process;
    (void)input_fd;
    (void)output_fd;
    return error_set(error, "a fuzzer does not run %s", argv[0]);
}

/* NOLINTEND(bugprone-reserved-identifier,cert-dcl*,readability-identifier-naming) */
