/* The limits in docs/files.md: an input just past each is refused, with the limit named. */
#include "fixture.h"

#include <zlib.h>

#include "media/byte_order.h"
#include "media/ckd.h"
#include "media/deck.h"
#include "media/tape_file.h"
#include "scenario/scenario.h"
#include "wave/reader.h"

enum {
    MIB = 1024 * 1024,
    HET_ZLIB_BLOCK = 0xA1,
    HET_HEADER_SIZE = 6,
};

static const char INPUT[] = "input";
static const char VCD_END[] = "$var wire 1 ! a $end $enddefinitions $end #0 1!\n";

static void write_repeated(const char *start, const char *middle, size_t count, const char *end)
{
    FILE *stream = fopen(INPUT, "wb");

    assert_non_null(stream);
    (void)fputs(start, stream);
    for (size_t i = 0; i < count; i++) {
        (void)fputs(middle, stream);
    }
    (void)fputs(end, stream);
    assert_int_equal(fclose(stream), 0);
}

/* It takes no room on the disk. */
static void write_zeros(const char *path, off_t size)
{
    write_text(path, "");
    assert_int_equal(truncate(path, size), 0);
}

static void write_compressed_zeros(size_t block_size, size_t block_count)
{
    static uint8_t chunk[HET_HEADER_SIZE + UINT16_MAX] = {[2 * sizeof(uint16_t)] = HET_ZLIB_BLOCK};
    uint8_t *zeros = memory_new(block_size, 1);
    uLongf length = UINT16_MAX;
    FILE *stream = fopen(INPUT, "wb");

    assert_non_null(stream);
    assert_int_equal(compress(chunk + HET_HEADER_SIZE, &length, zeros, block_size), Z_OK);
    for (size_t i = 0; i < block_count; i++) {
        store_low_first(chunk, sizeof(uint16_t), (uint32_t)length);
        store_low_first(chunk + sizeof(uint16_t), sizeof(uint16_t), i == 0 ? 0 : (uint32_t)length);
        assert_int_equal(fwrite(chunk, HET_HEADER_SIZE + length, 1, stream), 1);
    }
    assert_int_equal(fclose(stream), 0);
    free(zeros);
}

/* Below, `cause` is part of the refusal, or NULL if the input must be accepted. */

static void assert_outcome(bool accepted, const sim_error_t *error, const char *cause)
{
    assert_string_equal(accepted ? "accepted" : "refused", cause == NULL ? "accepted" : "refused");
    if (cause != NULL) {
        assert_error_has(error, cause);
    }
}

static void read_scenario(const char *cause)
{
    scenario_t scenario;
    sim_error_t error;

    assert_outcome(scenario_read(&scenario, INPUT, &error), &error, cause);
    scenario_free(&scenario);
}

static void read_tape(const char *cause)
{
    tape_image_t image;
    sim_error_t error;

    assert_outcome(tape_file_read(&image, INPUT, &error), &error, cause);
    tape_image_free(&image);
}

static void read_waveform(const char *cause)
{
    sim_error_t error;
    wave_reader_t *reader = wave_reader_open(INPUT, 1, &error);

    assert_outcome(reader != NULL, &error, cause);
    wave_reader_close(reader);
}

static void a_tape_or_pack_has_at_most_512_mib(void **state)
{
    ckd_volume_t volume;
    sim_error_t error;

    (void)state;
    write_zeros(INPUT, 512 * MIB + 1);
    read_tape("input: it is larger than 512 MiB");
    assert_false(ckd_read(&volume, INPUT, &error));
    assert_error_has(&error, "input: it is larger than 512 MiB");
}

static void a_text_or_deck_has_at_most_64_mib(void **state)
{
    deck_t deck;
    sim_error_t error;

    (void)state;
    write_zeros(INPUT, 64 * MIB + 1);
    read_scenario("input: it is larger than 64 MiB");
    assert_false(deck_read(&deck, INPUT, DECK_BY_CONTENT, &error));
    assert_error_has(&error, "input: it is larger than 64 MiB");
    assert_false(deck_read(&deck, "/dev/zero", DECK_BY_CONTENT, &error));
    assert_error_has(&error, "/dev/zero: it is larger than 64 MiB");
}

static void a_text_has_at_most_a_million_lines(void **state)
{
    (void)state;
    write_repeated("", "\n", 999999, "channel 1 2860\n");
    read_scenario(NULL);
    write_repeated("", "\n", 1000000, "channel 1 2860\n");
    read_scenario("input:1000001: the file has more than 1000000 lines");
}

static void a_line_has_at_most_1_mib(void **state)
{
    (void)state;
    write_repeated("channel 1 2860\n", "#", MIB, "\n");
    read_scenario(NULL);
    write_repeated("channel 1 2860\n", "#", MIB + 1, "\n");
    read_scenario("input:2: the line is longer than 1 MiB");
}

static void a_scenario_loads_at_most_16_mib_at_once_and_256_in_all(void **state)
{
    (void)state;
    write_repeated("channel 1 2860\nstorage 1000000\n", "load 0 zeros\n", 17, "");
    write_zeros("zeros", 16 * MIB + 1);
    read_scenario("input:3: cannot read zeros: it is larger than 16 MiB");
    write_zeros("zeros", (off_t)16 * MIB);
    read_scenario("input:19: the scenario loads more than 256 MiB in all");
}

static void a_block_expands_to_at_most_16_mib(void **state)
{
    (void)state;
    write_compressed_zeros((size_t)16 * MIB, 1);
    read_tape(NULL);
    write_compressed_zeros(16 * MIB + 1, 1);
    read_tape("the block has more than 16777216 bytes");
}

static void a_tape_expands_to_at_most_512_mib(void **state)
{
    (void)state;
    write_compressed_zeros(UINT16_MAX, 512 * MIB / UINT16_MAX + 1);
    read_tape("the tape's blocks expand to more than 512 MiB");
}

/* In a SIMH tape, four bytes of zero are a mark. */
static void a_tape_has_at_most_four_million_records(void **state)
{
    (void)state;
    write_zeros(INPUT, (off_t)4 * 4000001);
    read_tape("the tape has more than 4000000 blocks and marks");
}

static void a_waveform_has_no_word_much_over_16_mib(void **state)
{
    (void)state;
    write_repeated("$comment\n", "sixteen-letters-", MIB + MIB / 16, " $end\n");
    read_waveform("input:2: a word or line is longer than 16 MiB");
}

static void scopes_nest_at_most_256_deep(void **state)
{
    (void)state;
    write_repeated("", "$scope module m $end\n", 256, VCD_END);
    read_waveform(NULL);
    write_repeated("", "$scope module m $end\n", 257, VCD_END);
    read_waveform("input:257: scopes are nested more than 256 deep");
}

static void a_name_has_at_most_4096_characters(void **state)
{
    (void)state;
    write_repeated("$var wire 1 ! ", "a", 4096, " $end $enddefinitions $end #0 1!\n");
    read_waveform(NULL);
    write_repeated("$var wire 1 ! ", "a", 4097, " $end\n");
    read_waveform("input:1: the name, with its scopes, has more than 4096 characters");
    write_repeated("$scope module ", "a", 4097, " $end\n");
    read_waveform("input:1: the name, with its scopes, has more than 4096 characters");
}

static void a_variable_has_at_most_a_mebibit(void **state)
{
    (void)state;
    write_repeated("$var wire 1048576 # b $end\n", "", 0, VCD_END);
    read_waveform(NULL);
    write_repeated("$var wire 1048577 # b $end\n", "", 0, VCD_END);
    read_waveform("input:1: the variable is wider than 1048576 bits");
}

static void all_variables_take_at_most_512_mib(void **state)
{
    (void)state;
    write_repeated("", "$var wire 1048576 # b $end\n", 512, VCD_END);
    read_waveform("input:512: the variables so far need more than 512 MiB");
}

static void a_table_has_at_most_4096_columns(void **state)
{
    (void)state;
    write_repeated("", "0,", 4095, "1\n");
    read_waveform(NULL);
    write_repeated("", "0,", 4096, "1\n");
    read_waveform("input:1: the table has more than 4096 columns");
}

static void a_refusal_quotes_no_control_character(void **state)
{
    (void)state;
    write_text(INPUT, "\x1B[2Jchannel\x07 1 2860\n");
    read_scenario("input:1: unknown statement '?[2Jchannel?'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST_IN_FOLDER(a_tape_or_pack_has_at_most_512_mib),
        TEST_IN_FOLDER(a_text_or_deck_has_at_most_64_mib),
        TEST_IN_FOLDER(a_text_has_at_most_a_million_lines),
        TEST_IN_FOLDER(a_line_has_at_most_1_mib),
        TEST_IN_FOLDER(a_scenario_loads_at_most_16_mib_at_once_and_256_in_all),
        TEST_IN_FOLDER(a_block_expands_to_at_most_16_mib),
        TEST_IN_FOLDER(a_tape_expands_to_at_most_512_mib),
        TEST_IN_FOLDER(a_tape_has_at_most_four_million_records),
        TEST_IN_FOLDER(a_waveform_has_no_word_much_over_16_mib),
        TEST_IN_FOLDER(scopes_nest_at_most_256_deep),
        TEST_IN_FOLDER(a_name_has_at_most_4096_characters),
        TEST_IN_FOLDER(a_variable_has_at_most_a_mebibit),
        TEST_IN_FOLDER(all_variables_take_at_most_512_mib),
        TEST_IN_FOLDER(a_table_has_at_most_4096_columns),
        TEST_IN_FOLDER(a_refusal_quotes_no_control_character),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
