#include "media/expand.h"

#include <bzlib.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "chan360/architecture.h"
#include "support/memory.h"

enum {
    FIRST_ROOM = 0x10000, /* enough for any block of Hercules 3 */
    MAX_ROOM = CHAN360_MAX_STORAGE,
    GROWTH = 16,
};

typedef enum {
    EXPANDED,
    NEEDS_ROOM,
    DAMAGED,
} outcome_t;

/* `*size` is the room in `to`, and becomes the number of bytes there. */
typedef outcome_t method_t(uint8_t *to, size_t *size, const uint8_t *from, size_t length);

static outcome_t by_copying(uint8_t *to, size_t *size, const uint8_t *from, size_t length)
{
    if (length > *size) {
        return NEEDS_ROOM;
    }
    memcpy(to, from, length);
    *size = length;
    return EXPANDED;
}

static outcome_t by_zlib(uint8_t *to, size_t *size, const uint8_t *from, size_t length)
{
    uLongf made = *size;
    const int result = uncompress(to, &made, from, length);

    *size = made;
    if (result == Z_OK) {
        return EXPANDED;
    }
    return result == Z_BUF_ERROR ? NEEDS_ROOM : DAMAGED;
}

static outcome_t by_bzip2(uint8_t *to, size_t *size, const uint8_t *from, size_t length)
{
    unsigned made = (unsigned)*size;
    const int result =
        BZ2_bzBuffToBuffDecompress((char *)to, &made, (char *)from, (unsigned)length, 0, 0);

    *size = made;
    if (result == BZ_OK) {
        return EXPANDED;
    }
    return result == BZ_OUTBUFF_FULL ? NEEDS_ROOM : DAMAGED;
}

static const struct {
    const char *name;
    method_t *method;
} METHODS[] = {
    [COMPRESSION_NONE] = {"plain", by_copying},
    [COMPRESSION_ZLIB] = {"zlib", by_zlib},
    [COMPRESSION_BZIP2] = {"bzip2", by_bzip2},
};

uint8_t *expand(compression_t compression, const uint8_t *bytes, size_t *length, sim_error_t *error)
{
    for (size_t room = FIRST_ROOM; room <= MAX_ROOM; room *= GROWTH) {
        uint8_t *expanded = memory_new(room, 1);
        size_t size = room;
        const outcome_t outcome = METHODS[compression].method(expanded, &size, bytes, *length);

        if (outcome == EXPANDED) {
            *length = size;
            return expanded;
        }
        free(expanded);
        if (outcome == DAMAGED) {
            error_set(error, "the block's %s data is damaged", METHODS[compression].name);
            return NULL;
        }
    }
    error_set(error, "the block has more than %d bytes", MAX_ROOM);
    return NULL;
}
