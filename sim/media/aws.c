#include "media/aws.h"

#include <stdlib.h>
#include <string.h>

#include "media/byte_order.h"
#include "media/expand.h"
#include "support/memory.h"
#include "support/output_file.h"

/* Where the fields of a header start. */
enum {
    HEADER_LENGTH = 0,
    HEADER_PREVIOUS_LENGTH = 2,
    HEADER_FLAGS = 4,
    HEADER_MORE_FLAGS = 5,
    HEADER_SIZE = AWS_HEADER_SIZE,
};

enum {
    FLAG_BLOCK_START = 0x80,
    FLAG_TAPE_MARK = 0x40,
    FLAG_BLOCK_END = 0x20,
    FLAG_BZIP2 = 0x02,
    FLAG_ZLIB = 0x01,
    KNOWN_FLAGS = FLAG_BLOCK_START | FLAG_TAPE_MARK | FLAG_BLOCK_END | FLAG_BZIP2 | FLAG_ZLIB,
    MORE_FLAGS_ZLIB = 0x80, /* Bus-Tech's way to say it */
};

typedef struct {
    uint16_t length;
    uint16_t previous_length;
    uint8_t flags;
    uint8_t more_flags;
} header_t;

typedef struct {
    const input_file_t *file;
    size_t offset; /* of the next header */
    uint16_t previous_length;
    bool in_block;
    size_t block_offset;
    compression_t compression;
    uint8_t *block; /* its chunks so far */
    size_t block_length;
    size_t block_capacity;
} reader_t;

typedef struct {
    FILE *stream;
    uint16_t previous_length;
} writer_t;

static uint16_t load_length(const uint8_t *bytes)
{
    return (uint16_t)load_low_first(bytes, sizeof(uint16_t));
}

static void store_length(uint8_t *bytes, uint16_t length)
{
    store_low_first(bytes, sizeof length, length);
}

static header_t load_header(const uint8_t *bytes)
{
    return (header_t){
        .length = load_length(&bytes[HEADER_LENGTH]),
        .previous_length = load_length(&bytes[HEADER_PREVIOUS_LENGTH]),
        .flags = bytes[HEADER_FLAGS],
        .more_flags = bytes[HEADER_MORE_FLAGS],
    };
}

static bool check_header(const reader_t *reader, header_t header, sim_error_t *error)
{
    size_t left = reader->file->size - reader->offset - HEADER_SIZE;
    bool consistent = header.previous_length == reader->previous_length;

    if (!consistent && reader->offset == 0) {
        return error_set(error, "the file does not start with a first header");
    }
    if (!consistent) {
        return error_set(error, "the header gives %u bytes for the chunk before it, which has %u",
                         header.previous_length, reader->previous_length);
    }
    if ((header.flags & ~KNOWN_FLAGS) != 0) {
        return error_set(error, "the header's flags (%02X) are not those of an AWS tape",
                         header.flags);
    }
    if ((header.flags & FLAG_ZLIB) != 0 && (header.flags & FLAG_BZIP2) != 0) {
        return error_set(error, "the header's flags (%02X) ask for both zlib and bzip2",
                         header.flags);
    }
    if (header.length > left) {
        return error_set(error, "truncated: the header announces %u bytes, but only %zu follow",
                         header.length, left);
    }
    return true;
}

static bool check_order(const reader_t *reader, header_t header, sim_error_t *error)
{
    bool starts_record = (header.flags & (FLAG_BLOCK_START | FLAG_TAPE_MARK)) != 0;

    if (starts_record && reader->in_block) {
        return error_set(error, "the block that starts at byte %zu has no last chunk",
                         reader->block_offset);
    }
    if (!starts_record && !reader->in_block) {
        return error_set(error, "the header (flags %02X) continues a block that was never started",
                         header.flags);
    }
    return true;
}

static bool read_mark(header_t header, tape_image_t *image, sim_error_t *error)
{
    if (header.length != 0) {
        return error_set(error, "a tape mark has a length of %u, not zero", header.length);
    }
    tape_image_add_mark(image);
    return true;
}

static compression_t compression_of(header_t header)
{
    if ((header.flags & FLAG_BZIP2) != 0) {
        return COMPRESSION_BZIP2;
    }
    if ((header.flags & FLAG_ZLIB) != 0 || (header.more_flags & MORE_FLAGS_ZLIB) != 0) {
        return COMPRESSION_ZLIB;
    }
    return COMPRESSION_NONE;
}

static bool add_block(const reader_t *reader, tape_image_t *image, sim_error_t *error)
{
    size_t length = reader->block_length;
    uint8_t *bytes =
        length == 0 ? NULL : expand(reader->compression, reader->block, &length, error);

    if (length == 0) {
        free(bytes);
        return error_set(error, "a block has no bytes");
    }
    if (bytes == NULL) {
        return false;
    }
    tape_image_add_block(image, bytes, (uint32_t)length);
    free(bytes);
    return true;
}

static bool read_data(reader_t *reader, header_t header, tape_image_t *image, sim_error_t *error)
{
    const uint8_t *data = &reader->file->bytes[reader->offset + HEADER_SIZE];
    const bool is_whole = !reader->in_block && (header.flags & FLAG_BLOCK_END) != 0;

    if (is_whole && header.length != 0 && compression_of(header) == COMPRESSION_NONE) {
        tape_image_add_block(image, data, header.length);
        return true;
    }
    if (!reader->in_block) {
        reader->block_offset = reader->offset;
        reader->block_length = 0;
        reader->compression = compression_of(header);
    }
    if (header.length != 0) {
        const size_t length = reader->block_length + header.length;

        reader->block = memory_reserve(reader->block, &reader->block_capacity, length, 1);
        memcpy(&reader->block[reader->block_length], data, header.length);
        reader->block_length = length;
    }
    reader->in_block = (header.flags & FLAG_BLOCK_END) == 0;
    if (reader->in_block || add_block(reader, image, error)) {
        return true;
    }
    reader->offset = reader->block_offset;
    return false;
}

static bool read_chunk(reader_t *reader, tape_image_t *image, sim_error_t *error)
{
    size_t left = reader->file->size - reader->offset;

    if (left < HEADER_SIZE) {
        return error_set(error, "truncated: a header has only %zu of its %d bytes", left,
                         HEADER_SIZE);
    }
    header_t header = load_header(&reader->file->bytes[reader->offset]);
    if (!check_header(reader, header, error) || !check_order(reader, header, error)) {
        return false;
    }

    bool is_mark = (header.flags & FLAG_TAPE_MARK) != 0;
    bool valid =
        is_mark ? read_mark(header, image, error) : read_data(reader, header, image, error);
    if (valid) {
        reader->offset += HEADER_SIZE + (size_t)header.length;
        reader->previous_length = header.length;
    }
    return valid;
}

static bool read_chunks(reader_t *reader, tape_image_t *image, sim_error_t *error)
{
    while (reader->offset < reader->file->size) {
        if (!read_chunk(reader, image, error) || !tape_image_check_size(image, error)) {
            return false;
        }
    }
    if (reader->in_block) {
        return error_set(error, "truncated: the file ends inside the block that starts at byte %zu",
                         reader->block_offset);
    }
    return true;
}

bool aws_starts_well(const input_file_t *file)
{
    if (file->size < HEADER_SIZE) {
        return false;
    }
    const header_t header = load_header(file->bytes);

    return header.previous_length == 0 && (header.flags & FLAG_BLOCK_START) != 0 &&
           (header.flags & ~KNOWN_FLAGS) == 0 && (header.more_flags & ~MORE_FLAGS_ZLIB) == 0;
}

bool aws_parse(tape_image_t *image, const input_file_t *file, size_t *offset, sim_error_t *error)
{
    reader_t reader = {.file = file};
    const bool valid = read_chunks(&reader, image, error);

    free(reader.block);
    *offset = reader.offset;
    return valid;
}

/* Failed writes are reported when the file is committed. */
static void write_header(writer_t *writer, uint16_t length, uint8_t flags)
{
    uint8_t header[HEADER_SIZE] = {[HEADER_FLAGS] = flags};

    store_length(&header[HEADER_LENGTH], length);
    store_length(&header[HEADER_PREVIOUS_LENGTH], writer->previous_length);
    (void)fwrite(header, 1, sizeof header, writer->stream);
    writer->previous_length = length;
}

static void write_block(writer_t *writer, const tape_record_t *block)
{
    uint32_t written = 0;

    while (written < block->length) {
        uint32_t left = block->length - written;
        uint16_t length = left < UINT16_MAX ? (uint16_t)left : UINT16_MAX;
        uint8_t start = written == 0 ? FLAG_BLOCK_START : 0;
        uint8_t end = length == left ? FLAG_BLOCK_END : 0;

        write_header(writer, length, start | end);
        (void)fwrite(&block->bytes[written], 1, length, writer->stream);
        written += length;
    }
}

bool aws_write(const tape_image_t *image, const char *path, sim_error_t *error)
{
    output_file_t file;

    if (!output_file_open(&file, path, error)) {
        return false;
    }

    writer_t writer = {.stream = file.stream};
    for (size_t i = 0; i < image->count; i++) {
        if (image->records[i].is_mark) {
            write_header(&writer, 0, FLAG_TAPE_MARK);
        } else {
            write_block(&writer, &image->records[i]);
        }
    }
    return output_file_commit(&file, error);
}
