#include "media/tape_image.h"

#include <stdlib.h>
#include <string.h>

#include "support/input_limits.h"
#include "support/memory.h"

static void add_record(tape_image_t *image, tape_record_t record)
{
    image->records =
        memory_reserve(image->records, &image->capacity, image->count + 1, sizeof record);
    image->records[image->count++] = record;
    image->size += record.length;
}

void tape_image_add_block(tape_image_t *image, const uint8_t *bytes, uint32_t length)
{
    tape_record_t block = {.bytes = memory_new(length, 1), .length = length};

    memcpy(block.bytes, bytes, length);
    add_record(image, block);
}

void tape_image_add_damaged_block(tape_image_t *image, const uint8_t *bytes, uint32_t length)
{
    tape_image_add_block(image, bytes, length);
    image->records[image->count - 1].is_damaged = true;
}

void tape_image_add_mark(tape_image_t *image)
{
    add_record(image, (tape_record_t){.is_mark = true});
}

bool tape_image_check_size(const tape_image_t *image, sim_error_t *error)
{
    if (image->count > LIMIT_TAPE_RECORDS) {
        return error_set(error, "the tape has more than %d blocks and marks", LIMIT_TAPE_RECORDS);
    }
    return image->size <= (size_t)LIMIT_TAPE_MIB * MEBIBYTE ||
           error_set(error, "the tape's blocks expand to more than %d MiB", LIMIT_TAPE_MIB);
}

void tape_image_truncate(tape_image_t *image, size_t count)
{
    while (image->count > count) {
        image->count--;
        image->size -= image->records[image->count].length;
        free(image->records[image->count].bytes);
    }
}

void tape_image_free(tape_image_t *image)
{
    tape_image_truncate(image, 0);
    free(image->records);
    *image = (tape_image_t){0};
}
