#include "report/trace.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "report/interface_lines.h"
#include "report/words.h"
#include "support/memory.h"

enum {
    DIGIT_BITS = 4,
};

static void recognise_bus(track_t *track)
{
    const char *name = track->signal->name;
    const uint8_t count = CHAN360_MAX_INTERFACES;

    track->is_bus_1 = strcmp(name, "bus.bus_1_in") == 0 || strcmp(name, "bus.bus_1_out") == 0;
    for (uint8_t interface = 0; interface < count; interface++) {
        const bool is_out = strcmp(name, interface_line_name(interface, BUS_LINE_BUS_OUT)) == 0;
        const bool is_in = strcmp(name, interface_line_name(interface, BUS_LINE_BUS_IN)) == 0;

        if (is_out || is_in) {
            track->is_bus_out = is_out;
            track->is_bus_in = is_in;
            track->interface = interface;
        }
    }
}

void trace_add(trace_t *trace, const chan360_signal_t *signal, const void *source)
{
    track_t track = {.signal = signal, .source = source};

    if (trace_find(trace, signal->name) != NULL) {
        return;
    }
    recognise_bus(&track);
    for (const chan360_trace_t *shown = trace->kind->view; shown->group != NULL; shown++) {
        if (strcmp(shown->signal, signal->name) == 0) {
            track.format = shown->format;
        }
    }
    trace->tracks = memory_reserve(trace->tracks, &trace->capacity, trace->count + 1, sizeof track);
    trace->tracks[trace->count++] = track;
}

static void add_change(trace_t *trace, track_t *track, change_t change)
{
    track->changes =
        memory_reserve(track->changes, &track->capacity, track->count + 1, sizeof change);
    track->changes[track->count++] = change;
    trace->changes++;
}

/* A byte has its use from when it is put on the bus, ahead of its tag, until it is taken off. Zero
 * is also a bus at rest, so it has a use only while its tag is up. */
static void observe_use(trace_t *trace, track_t *track, change_t now)
{
    change_t *latest = &track->changes[track->count - 1];
    const bool tag_rose = now.use != USE_NONE;

    if (tag_rose && latest->use == USE_NONE && now.value != 0) {
        latest->use = now.use;
    } else if (tag_rose || now.value == 0) {
        add_change(trace, track, now);
    }
}

void trace_observe(trace_t *trace, uint64_t time_ns, const void *state,
                   const bus_uses_t uses[CHAN360_MAX_INTERFACES])
{
    for (size_t i = 0; i < trace->count; i++) {
        track_t *track = &trace->tracks[i];
        const void *source = track->source != NULL ? track->source : state;
        change_t now = {time_ns, chan360_signal_get(track->signal, source), USE_NONE};

        if (track->is_bus_out || track->is_bus_in) {
            now.use = track->is_bus_out ? uses[track->interface].out : uses[track->interface].in;
        }
        if (track->count == 0 || track->changes[track->count - 1].value != now.value) {
            add_change(trace, track, now);
        } else if (now.use != track->present_use) {
            observe_use(trace, track, now);
        }
        track->present_use = now.use;
    }
}

const track_t *trace_find(const trace_t *trace, const char *name)
{
    for (size_t i = 0; i < trace->count; i++) {
        if (strcmp(trace->tracks[i].signal->name, name) == 0) {
            return &trace->tracks[i];
        }
    }
    return NULL;
}

void trace_free(trace_t *trace)
{
    for (size_t i = 0; i < trace->count; i++) {
        free(trace->tracks[i].changes);
    }
    free(trace->tracks);
    *trace = (trace_t){0};
}

size_t track_index_at(const track_t *track, uint64_t time_ns)
{
    size_t low = 0;
    size_t high = track->count;

    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;

        if (track->changes[middle].time_ns <= time_ns) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return low;
}

phrase_t track_digits(const track_t *track, size_t index)
{
    const int digits = (track->signal->width + DIGIT_BITS - 1) / DIGIT_BITS;

    return words("%0*" PRIX64, digits, track->changes[index].value);
}

static phrase_t bus_words(const change_t *change)
{
    const uint8_t byte = (uint8_t)change->value;

    switch (change->use) {
    case USE_ADDRESS:
        return words("address");
    case USE_COMMAND:
        return words("%s", byte == CHAN360_COMMAND_TEST_IO ? "Test I/O" : meaning_of_command(byte));
    case USE_STATUS:
        return byte == 0 ? words("zero status") : meaning_of_unit_status(byte);
    case USE_DATA:
        return words_character(byte);
    default:
        return (phrase_t){""};
    }
}

static phrase_t code_words(const char *const *names, uint64_t value)
{
    for (uint64_t code = 0; names[code] != NULL; code++) {
        if (code == value) {
            return words("%s", names[code]);
        }
    }
    return (phrase_t){""};
}

phrase_t track_words(const track_t *track, size_t index)
{
    const change_t *change = &track->changes[index];
    const uint8_t byte = (uint8_t)change->value;

    if (track->signal->words != NULL) {
        return code_words(track->signal->words, change->value);
    }
    if (track->format == CHAN360_AS_NUMBER || byte == 0) {
        return bus_words(change);
    }
    switch (track->format) {
    case CHAN360_AS_COMMAND:
        return words("%s", meaning_of_command(byte));
    case CHAN360_AS_FLAGS:
        return meaning_of_flags(byte);
    case CHAN360_AS_UNIT_STATUS:
        return meaning_of_unit_status(byte);
    default:
        return meaning_of_channel_status(byte);
    }
}
