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
    const uintptr_t offset = (uintptr_t)bytes - (uintptr_t)image->file.bytes;
    tape_record_t block = {.is_in_file = offset < image->file.size, .length = length};

    if (block.is_in_file) {
        block.bytes = &image->file.bytes[offset];
    } else {
        block.bytes = memory_new(length, 1);
        memcpy(block.bytes, bytes, length);
    }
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
        if (!image->records[image->count].is_in_file) {
            free(image->records[image->count].bytes);
        }
    }
}

void tape_image_free(tape_image_t *image)
{
    tape_image_truncate(image, 0);
    free(image->records);
    input_file_free(&image->file);
    *image = (tape_image_t){0};
}
