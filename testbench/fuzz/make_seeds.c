/* Writes the seeds that the project has no file for: a deck's cards as each kind of tape, a pack
 * with very short tracks, and a board's replies.
 *
 *     make_seeds DECK PACK    in the folder that holds the seeds' folders
 */
#include <bzlib.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "board/map.h"
#include "media/aws.h"
#include "media/byte_order.h"
#include "media/ckd.h"
#include "media/deck.h"

enum {
    ROOM = 512, /* for a compressed card */
    HET_WHOLE_BLOCK = 0xA0,
    HET_ZLIB = 0x01,
    HET_BZIP2 = 0x02,
    CKD_HEADER_SIZE = 512,
    CKD_TRACK_SIZE_FIELD = 12,
    SHORT_TRACK_SIZE = 32,
    RECORD_ZERO_END = 21,
    STATE_FINISHED = 2,
    TRACE_ENTRY_SIZE = 8,
};

static FILE *create(const char *path)
{
    FILE *stream = fopen(path, "wb");

    if (stream == NULL) {
        perror(path);
        exit(EXIT_FAILURE);
    }
    return stream;
}

static void put_number(FILE *stream, size_t size, size_t number)
{
    uint8_t bytes[sizeof(uint32_t)];

    store_low_first(bytes, size, (uint32_t)number);
    (void)fwrite(bytes, 1, size, stream);
}

static void put_chunk(FILE *stream, const void *bytes, size_t length, size_t previous_length,
                      unsigned method)
{
    put_number(stream, sizeof(uint16_t), length);
    put_number(stream, sizeof(uint16_t), previous_length);
    put_number(stream, sizeof(uint16_t), HET_WHOLE_BLOCK | method);
    (void)fwrite(bytes, 1, length, stream);
}

static bool write_het(card_t *card)
{
    FILE *stream = create("het/cards");
    uint8_t by_zlib[ROOM];
    char by_bzip2[ROOM];
    uLongf zlib_length = ROOM;
    unsigned bzip2_length = ROOM;

    (void)compress(by_zlib, &zlib_length, card->columns, CARD_COLUMNS);
    (void)BZ2_bzBuffToBuffCompress(by_bzip2, &bzip2_length, (char *)card->columns, CARD_COLUMNS, 1,
                                   0, 0);
    put_chunk(stream, by_zlib, zlib_length, 0, HET_ZLIB);
    put_chunk(stream, by_bzip2, bzip2_length, zlib_length, HET_BZIP2);
    return fclose(stream) == 0;
}

static bool write_tap(const card_t *card)
{
    FILE *stream = create("tap/cards");

    put_number(stream, sizeof(uint32_t), CARD_COLUMNS);
    (void)fwrite(card->columns, 1, CARD_COLUMNS, stream);
    put_number(stream, sizeof(uint32_t), CARD_COLUMNS);
    put_number(stream, sizeof(uint32_t), 0);
    return fclose(stream) == 0;
}

static bool write_aws(const deck_t *deck, sim_error_t *error)
{
    tape_image_t image = {0};

    for (size_t i = 0; i < deck->count; i++) {
        tape_image_add_block(&image, deck->cards[i].columns, CARD_COLUMNS);
    }
    tape_image_add_mark(&image);

    const bool written = aws_write(&image, "aws/cards", error);
    tape_image_free(&image);
    return written;
}

/* One cylinder, with record zero alone on each track. */
static bool write_pack(const ckd_volume_t *volume)
{
    FILE *stream = create("ckd/short-tracks");

    store_low_first(&volume->file.bytes[CKD_TRACK_SIZE_FIELD], sizeof(uint32_t), SHORT_TRACK_SIZE);
    (void)fwrite(volume->file.bytes, 1, CKD_HEADER_SIZE, stream);
    for (uint32_t head = 0; head < volume->heads; head++) {
        uint8_t *track = ckd_track(volume, 0, head);

        ckd_end_track(volume, track, RECORD_ZERO_END);
        (void)fwrite(track, 1, SHORT_TRACK_SIZE, stream);
    }
    return fclose(stream) == 0;
}

/* A piece of fuzz_link.c's input. */
static void put_reply(FILE *stream, uint8_t number, const uint8_t *results, uint8_t length)
{
    const uint8_t start[] = {'F', 0, (uint8_t)(length + 2), number, STATE_FINISHED};

    (void)fwrite(start, 1, sizeof start, stream);
    (void)fwrite(results, 1, length, stream);
}

/* To the stop, to the question who it is, and to those for its trace. */
static bool write_replies(const card_t *card)
{
    FILE *stream = create("link/trace");
    const uint8_t identity[READING_HAS_PINS + 1] = {
        [READING_VERSION] = BOARD_LINK_VERSION,
        [READING_TICK_NS] = CHAN360_TICK_NS,
    };
    const uint8_t count[] = {0, 2};
    uint8_t number = 0;

    put_reply(stream, number++, identity, 0);
    put_reply(stream, number++, identity, sizeof identity);
    put_reply(stream, number++, count, sizeof count);
    put_reply(stream, number++, card->columns, 2 * TRACE_ENTRY_SIZE);
    return fclose(stream) == 0;
}

int main(int argc, char *argv[])
{
    deck_t deck = {0};
    ckd_volume_t volume = {0};
    sim_error_t error = {"usage: make_seeds DECK PACK"};
    const bool written = argc == 3 && deck_read(&deck, argv[1], DECK_TEXT, &error) &&
                         ckd_read(&volume, argv[2], &error) && write_aws(&deck, &error) &&
                         write_het(deck.cards) && write_tap(deck.cards) && write_pack(&volume) &&
                         write_replies(deck.cards);

    deck_free(&deck);
    ckd_free(&volume);
    if (!written) {
        (void)fprintf(stderr, "make_seeds: %s\n", error.text);
    }
    return written ? EXIT_SUCCESS : EXIT_FAILURE;
}
