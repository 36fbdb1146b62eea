#include "runner/view.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "runner/meanings.h"
#include "support/memory.h"

static phrase_t command_phrase(uint8_t command)
{
    phrase_t phrase = {""};

    if (command != CHAN360_COMMAND_TEST_IO) {
        (void)strncat(phrase.text, meaning_of_command(command), sizeof phrase.text - 1);
    }
    return phrase;
}

static const struct {
    const char *name;
    phrase_t (*meaning)(uint8_t byte);
} FORMATS[] = {
    [CHAN360_AS_COMMAND] = {"command", command_phrase},
    [CHAN360_AS_FLAGS] = {"flags", meaning_of_flags},
    [CHAN360_AS_UNIT_STATUS] = {"unit-status", meaning_of_unit_status},
    [CHAN360_AS_CHANNEL_STATUS] = {"channel-status", meaning_of_channel_status},
};

const char *view_side_name(bench_side_t side)
{
    return side == BENCH_MODEL ? "model" : "rtl";
}

bool view_has_side(const bench_t *bench, bench_side_t side)
{
    for (unsigned channel = 0; channel < CHAN360_MAX_CHANNELS; channel++) {
        if (bench_kind(bench, channel) != NULL) {
            return bench_state(bench, channel, side) != NULL;
        }
    }
    return false;
}

/* A register narrower than a byte holds the byte's first bits. */
static void add_byte(wave_layout_t *layout, const char *name, const chan360_signal_t *signal,
                     chan360_format_t format)
{
    const unsigned width = signal->width;
    char *words[UINT8_MAX + 1];
    char *filter_name = memory_printf("%s-%u", FORMATS[format].name, width);
    const wave_filter_t filter = {filter_name, (const char *const *)words, (size_t)1 << width};

    for (size_t value = 0; value < filter.count; value++) {
        const uint8_t byte = (uint8_t)(value << (CHAR_BIT - width));

        words[value] = memory_printf("%02X %s", byte, FORMATS[format].meaning(byte).text);
    }
    wave_layout_add_trace(layout, name, signal->name, width, &filter);
    for (size_t value = 0; value < filter.count; value++) {
        free(words[value]);
    }
    free(filter_name);
}

static void add_code(wave_layout_t *layout, const char *name, const chan360_channel_kind_t *kind,
                     const chan360_signal_t *signal)
{
    char *filter_name = memory_printf("%s.%s", kind->name, signal->name);
    wave_filter_t filter = {filter_name, signal->words, 0};

    while (signal->words[filter.count] != NULL) {
        filter.count++;
    }
    wave_layout_add_trace(layout, name, signal->name, signal->width, &filter);
    free(filter_name);
}

static void add_signal(wave_layout_t *layout, const bench_t *bench, bench_side_t side,
                       unsigned channel, const chan360_signal_t *signal, chan360_format_t format)
{
    char *name = memory_printf("%s.ch%X.%s", view_side_name(side), channel, signal->name);

    if (signal->words != NULL) {
        add_code(layout, name, bench_kind(bench, channel), signal);
    } else if (format != CHAN360_AS_NUMBER && signal->width <= CHAR_BIT) {
        add_byte(layout, name, signal, format);
    } else {
        wave_layout_add_trace(layout, name, signal->name, signal->width, NULL);
    }
    free(name);
}

static void add_differences(wave_layout_t *layout, const bench_t *bench)
{
    bool has_group = false;

    for (size_t i = 0; bench_difference(bench, i) != NULL; i++) {
        const bench_difference_t *difference = bench_difference(bench, i);

        if (bench_kind(bench, difference->channel) == NULL) {
            continue; /* a waveform has only the channels that are declared */
        }
        if (!has_group) {
            has_group = true;
            wave_layout_begin_group(layout, "Differences: model, then rtl", false);
        }
        for (bench_side_t side = BENCH_MODEL; side < BENCH_SIDE_COUNT; side++) {
            add_signal(layout, bench, side, difference->channel, difference->signal,
                       CHAN360_AS_NUMBER);
        }
    }
}

static bool add_twin(wave_layout_t *layout, const bench_t *bench, bench_side_t side,
                     unsigned channel, bool folded, sim_error_t *error)
{
    const chan360_channel_kind_t *kind = bench_kind(bench, channel);

    for (const chan360_trace_t *trace = kind->view; trace->group != NULL; trace++) {
        const chan360_signal_t *signal = chan360_find_signal(kind, trace->signal);

        if (signal == NULL) {
            return error_set(error, "the %s's view names %s, which is not in its signal table",
                             kind->name, trace->signal);
        }
        if (trace == kind->view || strcmp(trace[-1].group, trace->group) != 0) {
            char *group =
                memory_printf("%s (%s.ch%X)", trace->group, view_side_name(side), channel);

            wave_layout_begin_group(layout, group, folded);
            free(group);
        }
        add_signal(layout, bench, side, channel, signal, trace->format);
    }
    return true;
}

static bool add_twins(wave_layout_t *layout, const bench_t *bench, sim_error_t *error)
{
    bool folded = false;

    for (bench_side_t side = BENCH_MODEL; side < BENCH_SIDE_COUNT; side++) {
        for (unsigned channel = 0; channel < CHAN360_MAX_CHANNELS; channel++) {
            if (bench_kind(bench, channel) == NULL || !view_has_side(bench, side)) {
                continue;
            }
            if (!add_twin(layout, bench, side, channel, folded, error)) {
                return false;
            }
            folded = true;
        }
    }
    return true;
}

bool view_write(const char *wave_path, const wave_span_t *span, const bench_t *bench,
                const externals_t *externals, sim_error_t *error)
{
    wave_layout_t *layout = wave_layout_open(wave_path, span, error);

    if (layout == NULL) {
        return false;
    }
    add_differences(layout, bench);
    externals_lay_out(externals, layout);

    const bool complete = add_twins(layout, bench, error);
    return wave_layout_close(layout, error) && complete;
}
