#include "media/deck.h"

#include <stdlib.h>
#include <string.h>

#include "support/ebcdic.h"
#include "support/input_file.h"
#include "support/input_limits.h"
#include "support/memory.h"
#include "support/text_file.h"

enum {
    ASCII_LIMIT = 0x80,
    EBCDIC_TAB = 0x05,
    TAB_WIDTH = 8,
};

/* EBCDIC's letters and digits all lie beyond ASCII, and its blank is ASCII's rare @. */
static bool is_mostly_ebcdic(const input_file_t *file)
{
    size_t count = 0;

    for (size_t i = 0; i < file->size; i++) {
        if (file->bytes[i] == EBCDIC_BLANK || file->bytes[i] >= ASCII_LIMIT) {
            count++;
        }
    }
    return count > file->size / 2;
}

static bool has_shape_of_images(const input_file_t *file)
{
    return file->size % CARD_COLUMNS == 0 && memchr(file->bytes, '\n', file->size) == NULL &&
           memchr(file->bytes, '\r', file->size) == NULL;
}

/* The size alone cannot decide: text may happen to fill a multiple of 80 bytes, and truncated
 * images must be refused rather than taken for text. */
static bool looks_like_images(const input_file_t *file)
{
    if (text_file_has_byte_order_mark(file)) {
        return false;
    }
    if (text_file_has_control_bytes(file)) {
        return true;
    }
    /* Of images, hardly any but blank cards pass for UTF-8, so that takes both signs. */
    if (text_file_is_utf8(file)) {
        return is_mostly_ebcdic(file) && has_shape_of_images(file);
    }
    return is_mostly_ebcdic(file) || has_shape_of_images(file);
}

static bool read_images(deck_t *deck, const input_file_t *file, const char *path,
                        sim_error_t *error)
{
    size_t count = file->size / CARD_COLUMNS;
    size_t left_over = file->size % CARD_COLUMNS;

    if (left_over != 0) {
        return error_set(error,
                         "%s: card %zu is truncated: it has %zu of the %d bytes of an EBCDIC card "
                         "image (if the file is text, give format=text)",
                         path, count + 1, left_over, CARD_COLUMNS);
    }
    deck->cards = memory_new(count, sizeof(card_t));
    deck->count = count;
    memcpy(deck->cards, file->bytes, file->size);
    return true;
}

/* Punches what fits, and returns the last column that is not blank, counted from 1. */
static size_t punch(card_t *card, const uint8_t *characters, size_t length)
{
    size_t column = 0;
    size_t last_column = 0;

    memset(card->columns, EBCDIC_BLANK, sizeof card->columns);
    for (size_t i = 0; i < length; i++) {
        if (characters[i] == EBCDIC_TAB) {
            column += TAB_WIDTH - column % TAB_WIDTH;
            continue;
        }
        if (column < CARD_COLUMNS) {
            card->columns[column] = characters[i];
        }
        column++;
        if (characters[i] != EBCDIC_BLANK) {
            last_column = column;
        }
    }
    return last_column;
}

static bool read_line(card_t *card, const char *line, sim_error_t *error)
{
    size_t length = 0;
    uint8_t *characters = ebcdic_from_text(line, &length, error);

    if (characters == NULL) {
        return false;
    }
    size_t columns = punch(card, characters, length);
    free(characters);
    return columns <= CARD_COLUMNS ||
           error_set(error, "the line has %zu columns, and a card only %d", columns, CARD_COLUMNS);
}

static bool read_lines(deck_t *deck, const text_file_t *text, const char *path, sim_error_t *error)
{
    deck->cards = memory_new(text->line_count, sizeof(card_t));
    deck->count = text->line_count;
    for (size_t i = 0; i < text->line_count; i++) {
        if (!read_line(&deck->cards[i], text->lines[i], error)) {
            deck_free(deck);
            return error_locate(error, path, (unsigned)i + 1);
        }
    }
    return true;
}

static bool read_text(deck_t *deck, const input_file_t *file, const char *path, sim_error_t *error)
{
    text_file_t text;

    if (!text_file_decode(&text, file, path, error)) {
        return false;
    }
    bool valid = read_lines(deck, &text, path, error);
    text_file_free(&text);
    return valid;
}

bool deck_read(deck_t *deck, const char *path, deck_format_t format, sim_error_t *error)
{
    input_file_t file;

    *deck = (deck_t){0};
    if (!input_file_read_up_to(&file, path, LIMIT_TEXT_MIB, error)) {
        return false;
    }
    bool images = format == DECK_BY_CONTENT ? looks_like_images(&file) : format == DECK_EBCDIC;
    bool valid =
        images ? read_images(deck, &file, path, error) : read_text(deck, &file, path, error);
    input_file_free(&file);
    return valid;
}

void deck_free(deck_t *deck)
{
    free(deck->cards);
    *deck = (deck_t){0};
}
