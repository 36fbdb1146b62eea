#include "media/simh.h"

#include "media/byte_order.h"

enum {
    WORD_SIZE = 4,
    CLASS_SHIFT = 28,
    LENGTH_MASK = 0x0FFFFFFF,
};

/* Records of the other classes are notes that a drive does not see. */
enum {
    CLASS_GOOD = 0x0,
    CLASS_PRIVATE_MARKER = 0x7,
    CLASS_DAMAGED = 0x8,
    CLASS_MARKER = 0xF,
};

static const uint32_t TAPE_MARK = 0;
static const uint32_t END_OF_MEDIUM = 0xFFFFFFFF;
static const uint32_t ERASE_GAP = 0xFFFFFFFE;
static const uint32_t HALF_GAP = 0xFFFEFFFF; /* a record has overwritten half of a gap's word */

static bool has_word(const input_file_t *file, size_t offset, uint32_t word)
{
    return offset + WORD_SIZE <= file->size &&
           load_low_first(&file->bytes[offset], WORD_SIZE) == word;
}

/* Files from the E11 emulator have no padding. */
static bool read_record(tape_image_t *image, const input_file_t *file, size_t *offset,
                        uint32_t word, sim_error_t *error)
{
    const uint32_t length = word & LENGTH_MASK;
    const size_t start = *offset + WORD_SIZE;
    const size_t padded_end = start + length + length % 2;
    const size_t end = has_word(file, padded_end, word) ? padded_end : start + length;

    if (end + WORD_SIZE > file->size) {
        return error_set(error,
                         "truncated: the record announces %u bytes and a closing length, but only "
                         "%zu bytes follow",
                         length, file->size - start);
    }
    if (!has_word(file, end, word)) {
        return error_set(error, "the record's length is %u before it, and another after it",
                         length);
    }
    if (word >> CLASS_SHIFT == CLASS_GOOD) {
        tape_image_add_block(image, &file->bytes[start], length);
    } else if (word >> CLASS_SHIFT == CLASS_DAMAGED) {
        tape_image_add_damaged_block(image, &file->bytes[start], length);
    }
    *offset = end + WORD_SIZE;
    return true;
}

static bool read_object(tape_image_t *image, const input_file_t *file, size_t *offset,
                        sim_error_t *error)
{
    if (file->size - *offset < WORD_SIZE) {
        return error_set(error, "truncated: a length has only %zu of its %d bytes",
                         file->size - *offset, WORD_SIZE);
    }
    const uint32_t word = load_low_first(&file->bytes[*offset], WORD_SIZE);

    if (word == TAPE_MARK) {
        tape_image_add_mark(image);
        *offset += WORD_SIZE;
    } else if (word == END_OF_MEDIUM) {
        *offset = file->size;
    } else if (word == HALF_GAP) {
        *offset += WORD_SIZE / 2;
    } else if (word == ERASE_GAP || (*offset != 0 && word >> CLASS_SHIFT == CLASS_PRIVATE_MARKER)) {
        *offset += WORD_SIZE; /* text too would start with a private marker */
    } else if (word >> CLASS_SHIFT == CLASS_MARKER) {
        return error_set(error, "the marker %08X is unknown", word);
    } else {
        return read_record(image, file, offset, word, error);
    }
    return true;
}

bool simh_parse(tape_image_t *image, const input_file_t *file, size_t *offset, sim_error_t *error)
{
    *offset = 0;
    while (*offset < file->size) {
        if (!read_object(image, file, offset, error) || !tape_image_check_size(image, error)) {
            return false;
        }
    }
    return true;
}
