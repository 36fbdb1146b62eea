#include "support/input_file.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "support/input_limits.h"
#include "support/memory.h"

enum {
    CHUNK_SIZE = 0x10000,
};

static bool cannot_read(const char *path, int cause, sim_error_t *error)
{
    const char *reason = cause == EISDIR ? "it is a directory" : strerror(cause);

    return error_set(error, "cannot read %s: %s", path, reason);
}

static bool check_size(uint64_t size, unsigned most_mib, const char *path, sim_error_t *error)
{
    return size <= (uint64_t)most_mib * MEBIBYTE ||
           error_set(error, "cannot read %s: it is larger than %u MiB", path, most_mib);
}

/* A regular file is refused before any of it is read. */
static bool read_stream(input_file_t *file, FILE *stream, const char *path, unsigned most_mib,
                        sim_error_t *error)
{
    struct stat status;
    size_t capacity = 0;
    size_t count = CHUNK_SIZE;

    if (fstat(fileno(stream), &status) == 0 &&
        !check_size((uint64_t)status.st_size, most_mib, path, error)) {
        return false;
    }
    while (count == CHUNK_SIZE) {
        file->bytes = memory_reserve(file->bytes, &capacity, file->size + CHUNK_SIZE, 1);
        count = fread(file->bytes + file->size, 1, CHUNK_SIZE, stream);
        file->size += count;
        if (!check_size(file->size, most_mib, path, error)) {
            return false;
        }
    }
    return ferror(stream) == 0 || cannot_read(path, errno, error);
}

/* A scenario may load many small files. */
static void give_back_spare_room(input_file_t *file)
{
    uint8_t *fitted = realloc(file->bytes, file->size != 0 ? file->size : 1);

    file->bytes = fitted != NULL ? fitted : file->bytes;
}

bool input_file_read_up_to(input_file_t *file, const char *path, unsigned most_mib,
                           sim_error_t *error)
{
    *file = (input_file_t){0};

    FILE *stream = fopen(path, "rb");
    if (stream == NULL) {
        return cannot_read(path, errno, error);
    }
    bool complete = read_stream(file, stream, path, most_mib, error);
    (void)fclose(stream);
    if (complete) {
        give_back_spare_room(file);
    } else {
        input_file_free(file);
    }
    return complete;
}

bool input_file_read(input_file_t *file, const char *path, sim_error_t *error)
{
    return input_file_read_up_to(file, path, LIMIT_FILE_MIB, error);
}

void input_file_free(input_file_t *file)
{
    free(file->bytes);
    *file = (input_file_t){0};
}

bool input_file_is_same(const char *path, const char *other_path)
{
    struct stat one;
    struct stat other;

    if (stat(path, &one) != 0 || stat(other_path, &other) != 0) {
        return false;
    }
    return one.st_dev == other.st_dev && one.st_ino == other.st_ino;
}
