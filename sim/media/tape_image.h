/* A reel of tape in memory: blocks and tape marks, from the load point to the last one recorded. */
#ifndef SIM_MEDIA_TAPE_IMAGE_H
#define SIM_MEDIA_TAPE_IMAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "support/error.h"
#include "support/input_file.h"

typedef struct {
    bool is_mark;
    bool is_damaged; /* a block that could not be read without error */
    bool is_in_file;
    uint8_t *bytes;
    uint32_t length; /* zero for a tape mark, and perhaps for a damaged block */
} tape_record_t;

/* A zeroed image is a blank tape. */
typedef struct {
    tape_record_t *records;
    size_t count;
    size_t capacity;
    input_file_t file; /* kept for the blocks that lie in it as they are; may be all zero */
    size_t size;       /* of all its blocks */
} tape_image_t;

/* Copies the bytes, of which there is at least one, unless they lie in the image's own file. */
void tape_image_add_block(tape_image_t *image, const uint8_t *bytes, uint32_t length);

/* The same, but there may be no bytes. */
void tape_image_add_damaged_block(tape_image_t *image, const uint8_t *bytes, uint32_t length);

void tape_image_add_mark(tape_image_t *image);

/* Whether a file that is being read has kept within the limits so far. */
bool tape_image_check_size(const tape_image_t *image, sim_error_t *error);

/* Keeps the first `count` records. */
void tape_image_truncate(tape_image_t *image, size_t count);

void tape_image_free(tape_image_t *image);

#endif
