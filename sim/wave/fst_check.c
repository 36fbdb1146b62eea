/* An FST file is a series of blocks. Each has a type byte, then a length that counts itself. */
#include "wave/fst_check.h"

#include <fcntl.h>
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include "support/input_limits.h"

enum {
    TYPE_SIZE = 1,
    LENGTH_SIZE = 8,
    WORKING_MIB = 32, /* an estimate, from above, of what vcd2fst's working files take */
};

/* By their compression. */
enum {
    BLOCK_HIERARCHY_GZIP = 4,
    BLOCK_HIERARCHY_LZ4 = 6,
    BLOCK_HIERARCHY_LZ4_TWICE = 7,
};

static uint64_t length_of(const uint8_t *head)
{
    uint64_t length = 0;

    for (size_t i = 0; i < LENGTH_SIZE; i++) {
        length = length << CHAR_BIT | head[TYPE_SIZE + i];
    }
    return length;
}

/* The hierarchy is written last. */
static bool ends_with_hierarchy(int fd)
{
    const off_t size = lseek(fd, 0, SEEK_END);
    uint8_t head[TYPE_SIZE + LENGTH_SIZE] = {0};

    for (off_t offset = 0; offset < size; offset += TYPE_SIZE + (off_t)length_of(head)) {
        if (pread(fd, head, sizeof head, offset) != (ssize_t)sizeof head ||
            length_of(head) < LENGTH_SIZE ||
            length_of(head) > (uint64_t)(size - offset - TYPE_SIZE)) {
            return false;
        }
    }
    return head[0] == BLOCK_HIERARCHY_GZIP || head[0] == BLOCK_HIERARCHY_LZ4 ||
           head[0] == BLOCK_HIERARCHY_LZ4_TWICE;
}

static bool is_complete(const char *path)
{
    const int fd = open(path, O_RDONLY | O_CLOEXEC);

    if (fd < 0) {
        return false;
    }

    const bool complete = ends_with_hierarchy(fd);
    (void)close(fd);
    return complete;
}

/* Working files that were cut short make a well-formed file with wrong contents. They are gone by
 * now, but a disk that was full has no more room than they took. Some disks give no figures. */
static bool check_room(const char *path, const char *place, sim_error_t *error)
{
    struct statvfs disk;

    if (statvfs(path, &disk) != 0 || disk.f_blocks == 0 ||
        (uint64_t)disk.f_bavail * disk.f_frsize >= (uint64_t)WORKING_MIB * MEBIBYTE) {
        return true;
    }
    return error_set(error, "%s has less than the %d MiB free that vcd2fst needs", place,
                     WORKING_MIB);
}

bool fst_check(const char *path, sim_error_t *error)
{
    return check_room(path, "its disk", error) && check_room(P_tmpdir, P_tmpdir, error) &&
           (is_complete(path) || error_set(error, "vcd2fst left it incomplete; is the disk full?"));
}
