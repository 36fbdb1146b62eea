#include "wave/output.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "support/cleanup.h"
#include "support/memory.h"
#include "wave/fst_check.h"

/* Returns 0 or an error number. */
static int write_all(int fd, const char *text, size_t length)
{
    while (length > 0) {
        const ssize_t written = write(fd, text, length);

        if (written >= 0) {
            text += written;
            length -= (size_t)written;
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return 0;
}

/* A converter that has died must give an error at the close, not end this program by SIGPIPE. */
void wave_output_flush(wave_output_t *output)
{
    if (output->write_errno == 0) {
        struct sigaction ignore = {.sa_handler = SIG_IGN};
        struct sigaction previous;

        sigemptyset(&ignore.sa_mask);
        sigaction(SIGPIPE, &ignore, &previous);
        output->write_errno = write_all(output->text_fd, output->buffer, output->buffered);
        sigaction(SIGPIPE, &previous, NULL);
    }
    output->buffered = 0;
}

static bool has_ending(const char *path, const char *ending)
{
    const char *dot = strrchr(path, '.');

    return dot != NULL && strcasecmp(dot, ending) == 0;
}

/* vcd2fst seeks in its output, so it is given the temporary file by name. Anything it prints is
 * a complaint, and goes to standard error. */
static bool start_converter(wave_output_t *output, sim_error_t *error)
{
    int fds[2];

    if (!process_pipe(fds, error)) {
        return false;
    }

    char *destination = memory_printf("--fstname=%s", output->file.temporary_path);
    char program[] = "vcd2fst";
    char source[] = "--vcdname=-";
    char *const argv[] = {program, source, destination, NULL};
    const bool started =
        process_start(&output->converter, argv, fds[PIPE_READ_END], STDERR_FILENO, error);

    free(destination);
    close(fds[PIPE_READ_END]);
    if (!started) {
        close(fds[PIPE_WRITE_END]);
        return false;
    }
    output->text_fd = fds[PIPE_WRITE_END];
    return true;
}

static void remove_working_file(wave_output_t *output)
{
    (void)unlink(output->working_path);
    cleanup_drop_file(output->working_path);
    free(output->working_path);
    output->working_path = NULL;
}

static bool finish_converter(wave_output_t *output, sim_error_t *error)
{
    close(output->text_fd);

    const bool finished = process_finish(&output->converter, error);
    remove_working_file(output);
    return finished && fst_check(output->file.temporary_path, error);
}

bool wave_output_open(wave_output_t *output, const char *path, sim_error_t *error)
{
    output->is_fst = has_ending(path, ".fst");
    if (!output->is_fst && !has_ending(path, ".vcd")) {
        return error_set(error, "%s: a waveform's name must end in .vcd or .fst", path);
    }

    if (!output_file_open(&output->file, path, error)) {
        return false;
    }
    if (!output->is_fst) {
        output->text_fd = fileno(output->file.stream);
        return true;
    }

    sim_error_t cause;
    output->working_path = memory_printf("%s.hier", output->file.temporary_path);
    cleanup_add_file(output->working_path);
    if (!start_converter(output, &cause)) {
        remove_working_file(output);
        output_file_discard(&output->file);
        return error_set(error, "%s: FST needs GTKWave's converter: %s", path, cause.text);
    }
    return true;
}

/* Sees the text into the temporary file. The converter's own failure is reported first, because
 * it explains a broken pipe. */
static bool complete_file(wave_output_t *output, sim_error_t *error)
{
    wave_output_flush(output);
    if (output->is_fst && !finish_converter(output, error)) {
        return error_set(error, "cannot write %s: %s", output->file.path, error->text);
    }
    if (output->write_errno != 0) {
        return error_set(error, "cannot write %s: %s", output->file.path,
                         strerror(output->write_errno));
    }
    return true;
}

bool wave_output_commit(wave_output_t *output, sim_error_t *error)
{
    if (complete_file(output, error)) {
        return output_file_commit(&output->file, error);
    }
    output_file_discard(&output->file);
    return false;
}

void wave_output_discard(wave_output_t *output)
{
    sim_error_t ignored;

    complete_file(output, &ignored);
    output_file_discard(&output->file);
}
