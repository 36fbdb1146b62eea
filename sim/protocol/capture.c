#include "protocol/capture.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/memory.h"

enum {
    DECIMAL = 10,
    NO_NUMBER = -1,
};

/* Where in the file one bit of the interface comes from. */
typedef struct {
    const wave_signal_t *signal; /* NULL: nowhere */
    size_t position;
    bool inverted;
} origin_bit_t;

/* What one scope has. */
typedef struct {
    char *scope;
    origin_bit_t bits[LINE_COUNT][CHAR_BIT];
    size_t basic_count;
    size_t feature_count;
} candidate_t;

typedef struct {
    candidate_t *items;
    size_t count;
    size_t capacity;
} candidates_t;

/* Whether the wanted scopes are in the signal's, whole and in a row. */
static bool is_in_scope(const wave_signal_t *signal, const char *wanted)
{
    if (wanted == NULL || signal->leaf == 0) {
        return wanted == NULL || *wanted == '\0';
    }

    char *scopes = memory_printf(".%.*s", (int)signal->leaf, signal->name);
    char *part = memory_printf(".%s.", wanted);
    const bool found = strstr(scopes, part) != NULL;
    free(part);
    free(scopes);
    return found;
}

static candidate_t *candidate_for(candidates_t *candidates, const wave_signal_t *signal)
{
    char *scope =
        memory_printf("%.*s", signal->leaf != 0 ? (int)signal->leaf - 1 : 0, signal->name);

    for (size_t i = 0; i < candidates->count; i++) {
        if (strcmp(candidates->items[i].scope, scope) == 0) {
            free(scope);
            return &candidates->items[i];
        }
    }
    candidates->items = memory_reserve(candidates->items, &candidates->capacity,
                                       candidates->count + 1, sizeof *candidates->items);
    candidates->items[candidates->count] = (candidate_t){.scope = scope};
    return &candidates->items[candidates->count++];
}

static void set_origin(candidate_t *candidate, line_t line, int bit, origin_bit_t origin)
{
    if (origin.signal->value[origin.position] != WAVE_ABSENT) {
        size_t *count =
            BASIC(LINE(line)) != 0 ? &candidate->basic_count : &candidate->feature_count;

        *count += candidate->bits[line][bit].signal == NULL ? 1 : 0;
        candidate->bits[line][bit] = origin;
    }
}

/* Some of a bus's bits, declared one by one, are those of [7:0]. */
static bool offer_signal(candidates_t *candidates, const wave_signal_t *signal, contact_t contact,
                         bool inverted)
{
    const bool is_part = signal->split && signal->right >= 0 && signal->left < CHAR_BIT &&
                         signal->left >= signal->right;
    const bool fits =
        contact.bit == WHOLE_BUS ? signal->width == CHAR_BIT || is_part : signal->width == 1;

    if (signal->is_text || !fits) {
        return false;
    }

    candidate_t *candidate = candidate_for(candidates, signal);
    int bit = contact.bit;
    if (bit == WHOLE_BUS) {
        bit = signal->width == CHAR_BIT ? 0 : CHAR_BIT - 1 - (int)signal->left;
    }
    for (size_t position = 0; position < signal->width; position++) {
        set_origin(candidate, contact.line, bit++, (origin_bit_t){signal, position, inverted});
    }
    return true;
}

/* Analysers call their fourth probe D3, CH3, Channel 3 or just 3. */
static long probe_number(const char *name)
{
    static const char *const PREFIXES[] = {"", "D", "CH", "Channel"};

    for (size_t i = 0; i < sizeof PREFIXES / sizeof PREFIXES[0]; i++) {
        const size_t length = strlen(PREFIXES[i]);

        if (strncasecmp(name, PREFIXES[i], length) == 0) {
            const char *digits = name + length + strspn(name + length, " _");
            char *end = NULL;
            const long number = strtol(digits, &end, DECIMAL);

            if (isdigit((unsigned char)*digits) && *end == '\0') {
                return number;
            }
        }
    }
    return NO_NUMBER;
}

static bool has_name(const wave_signal_t *signal, const char *name, size_t length)
{
    const char *leaf = signal->name + signal->leaf;

    return (strlen(leaf) == length && strncasecmp(leaf, name, length) == 0) ||
           (strlen(signal->name) == length && strncasecmp(signal->name, name, length) == 0);
}

/* "port[3]" is one bit of a vector. */
static bool offer_bit(candidates_t *candidates, const wave_signal_t *signal,
                      const map_entry_t *entry)
{
    const char *bracket = strrchr(entry->probe, '[');
    char *end = NULL;

    if (bracket == NULL || entry->contact.bit == WHOLE_BUS || signal->is_text ||
        !has_name(signal, entry->probe, (size_t)(bracket - entry->probe))) {
        return false;
    }

    const long index = strtol(bracket + 1, &end, DECIMAL);
    if (strcmp(end, "]") != 0 || index < INT32_MIN || index > INT32_MAX) {
        return false;
    }

    const int64_t position =
        signal->left > signal->right ? signal->left - index : index - signal->left;
    if (position < 0 || (size_t)position >= signal->width) {
        return false;
    }
    set_origin(candidate_for(candidates, signal), entry->contact.line, entry->contact.bit,
               (origin_bit_t){signal, (size_t)position, entry->inverted});
    return true;
}

static bool offer_probe(candidates_t *candidates, const wave_signal_t *signal,
                        const map_entry_t *entry, bool by_number)
{
    const long number = probe_number(entry->probe);
    const bool matches =
        by_number ? number != NO_NUMBER && number == probe_number(signal->name + signal->leaf)
                  : has_name(signal, entry->probe, strlen(entry->probe));

    if (matches) {
        return offer_signal(candidates, signal, entry->contact, entry->inverted);
    }
    return !by_number && offer_bit(candidates, signal, entry);
}

/* The map comes second, and so overrules the names. */
static void find_candidates(capture_t *capture, const capture_request_t *request,
                            candidates_t *candidates)
{
    const wave_signals_t *signals = capture->reader->signals;
    const char *scope = capture->reader->has_scopes ? request->scope : NULL;
    const size_t count = wave_signals_count(signals);

    for (size_t i = 0; i < count; i++) {
        const wave_signal_t *signal = wave_signals_at(signals, i);
        contact_t contact;

        if (map_find_contact(signal->name + signal->leaf, &contact) && is_in_scope(signal, scope)) {
            offer_signal(candidates, signal, contact, false);
        }
    }
    for (size_t entry = 0; entry < request->map->count; entry++) {
        bool *found = &capture->probe_found[entry];

        for (int by_number = 0; by_number <= 1 && !*found; by_number++) {
            for (size_t i = 0; i < count; i++) {
                const wave_signal_t *signal = wave_signals_at(signals, i);

                *found |= is_in_scope(signal, scope) &&
                          offer_probe(candidates, signal, &request->map->entries[entry], by_number);
            }
        }
    }
}

/* In a bus_t, of a line's signal from its most significant bit on. */
static uint16_t mask_of(line_t line, size_t bit)
{
    return (uint16_t)(line_is_bus(line) ? 1U << (CHAR_BIT - 1 - bit) : line_bits(line));
}

static void add_tap(capture_t *capture, const candidate_t *candidate)
{
    wave_signals_t *signals = capture->reader->signals;
    tap_t tap = {.scope = memory_printf("%s", candidate->scope)};

    for (line_t line = 0; line < LINE_COUNT; line++) {
        for (int bit = 0; bit < CHAR_BIT; bit++) {
            const origin_bit_t *origin = &candidate->bits[line][bit];

            if (origin->signal == NULL) {
                continue;
            }
            if (tap.signals[line] == NULL) {
                tap.signals[line] =
                    wave_signals_derive(signals, line_name(line), line_is_bus(line) ? CHAR_BIT : 1);
            }
            wave_signals_wire(signals, origin->signal, origin->position, tap.signals[line],
                              (size_t)bit, origin->inverted);
            probes_add(&tap.probes, line, mask_of(line, (size_t)bit));
        }
    }
    tap.has_extension = (probes_lines(tap.probes) & EXTENSION_LINES) != 0;
    capture->taps =
        memory_reserve(capture->taps, &capture->tap_capacity, capture->tap_count + 1, sizeof tap);
    capture->taps[capture->tap_count++] = tap;
}

/* A few names alone may be the inner signals of a design. */
static bool has_all_tags(const candidate_t *candidate)
{
    for (line_t line = 0; line < BUS_OUT; line++) {
        if ((LINE(line) & BASIC(IN_TAGS | OUT_TAGS)) != 0 &&
            candidate->bits[line][0].signal == NULL) {
            return false;
        }
    }
    return true;
}

/* Many a design has a data_in, so the features' lines only break a tie. */
static size_t rank_of(const candidate_t *candidate)
{
    if (candidate->basic_count == 0) {
        return 0;
    }
    return candidate->basic_count * LINE_COUNT * CHAR_BIT + candidate->feature_count;
}

static void add_interfaces(capture_t *capture, const candidates_t *candidates)
{
    size_t most = 1;

    for (size_t i = 0; i < candidates->count; i++) {
        const size_t rank = rank_of(&candidates->items[i]);

        most = rank > most ? rank : most;
    }
    for (size_t i = 0; i < candidates->count; i++) {
        if (rank_of(&candidates->items[i]) == most) {
            add_tap(capture, &candidates->items[i]);
        }
    }
    for (size_t i = 0; i < candidates->count; i++) {
        if (rank_of(&candidates->items[i]) < most && has_all_tags(&candidates->items[i])) {
            add_tap(capture, &candidates->items[i]);
        }
    }
}

static bool refuse(const capture_t *capture, const capture_request_t *request, sim_error_t *error)
{
    const wave_reader_t *reader = capture->reader;

    error_set(error, "%s: no signal%s%s is ", reader->path, request->scope != NULL ? " in " : "",
              request->scope != NULL ? request->scope : "");
    if (request->map->count != 0) {
        error_set(error, "%sa probe of %s or ", error->text, request->map->path);
    }
    error_set(error, "%sa line of the interface, such as select_out", error->text);
    if (wave_signals_count(reader->signals) != 0) {
        error_set(error, "%s. Its first is '%s'; --map names the line that each probe is on",
                  error->text, wave_signals_at(reader->signals, 0)->name);
    }
    return false;
}

bool capture_open(capture_t *capture, const char *path, const capture_request_t *request,
                  sim_error_t *error)
{
    candidates_t candidates = {0};

    *capture = (capture_t){
        .reader = wave_reader_open(path, request->sample_rate, error),
        .probe_found = memory_new(request->map->count, sizeof(bool)),
    };
    if (capture->reader == NULL) {
        return false;
    }
    find_candidates(capture, request, &candidates);
    add_interfaces(capture, &candidates);
    for (size_t i = 0; i < candidates.count; i++) {
        free(candidates.items[i].scope);
    }
    free(candidates.items);
    return capture->tap_count != 0 || refuse(capture, request, error);
}

wave_time_t capture_resolution(const capture_t *capture)
{
    const wave_reader_t *reader = capture->reader;

    if (reader->sample_rate == 0) {
        return 0;
    }

    /* Times that were rounded to the file's unit may be off by that much more. */
    const wave_time_t period = WAVE_S / reader->sample_rate;
    const bool is_exact = period * reader->sample_rate == WAVE_S && period % reader->unit == 0;
    return is_exact ? period : period + reader->unit;
}

/* A line that nothing drives is low, since it is terminated to ground. */
static bool is_level(char bit)
{
    return bit == '0' || bit == '1' || bit == 'z';
}

static void read_bus_bits(bus_t *bus, const tap_t *tap, line_t line)
{
    const wave_signal_t *signal = tap->signals[line];

    for (size_t i = 0; signal != NULL && i < signal->width; i++) {
        const uint16_t mask = mask_of(line, i);

        bus->known |= is_level(signal->value[i]) ? mask : 0;
        bus->undefined |= is_level(signal->value[i]) || signal->value[i] == WAVE_ABSENT ? 0 : mask;
        bus->bits |= signal->value[i] == '1' ? mask : 0;
    }
}

/* Returns the bits that have a level. */
static probes_t show_extension(const tap_t *tap, monitor_t *monitor)
{
    extension_t extension = {0};
    probes_t with_level = {0};

    for (line_t line = BUS_1_OUT; line < LINE_COUNT; line++) {
        bus_t *lane = &extension.lanes[line_lane(line)];

        read_bus_bits(lane, tap, line);
        probes_add(&with_level, line, lane->known);
    }
    monitor_set_extension(monitor, &extension);
    return with_level;
}

static void keep_account(tap_t *tap, levels_t levels, probes_t with_level)
{
    const line_set_t known = with_level.control;
    const bool in_gap = (tap->seen.control & ~known) != 0;

    tap->gaps += in_gap && !tap->in_gap ? 1 : 0;
    tap->in_gap = in_gap;
    tap->has_edges = tap->has_edges || ((tap->up ^ levels.up) & tap->known & known) != 0;
    tap->known = known;
    tap->up = levels.up;
    tap->seen = probes_in_either(tap->seen, with_level);
    if (tap->seen.control != 0) {
        tap->undefined = probes_in_either(tap->undefined, probes_without(tap->probes, with_level));
    }
}

static void show(tap_t *tap, wave_time_t time, monitor_t *monitor)
{
    levels_t levels = {0};
    line_set_t known = 0;

    for (line_t line = 0; line < BUS_OUT; line++) {
        if (tap->signals[line] != NULL && is_level(tap->signals[line]->value[0])) {
            known |= LINE(line);
            levels.up |= tap->signals[line]->value[0] == '1' ? LINE(line) : 0;
        }
    }
    read_bus_bits(&levels.out, tap, BUS_OUT);
    read_bus_bits(&levels.in, tap, BUS_IN);
    read_bus_bits(&levels.out, tap, BUS_OUT_PARITY);
    read_bus_bits(&levels.in, tap, BUS_IN_PARITY);

    probes_t with_level = tap->has_extension ? show_extension(tap, monitor) : (probes_t){0};
    with_level.control = known;
    with_level.out = levels.out.known;
    with_level.in = levels.in.known;
    keep_account(tap, levels, with_level);
    if (known == 0) {
        monitor_break_off(monitor, time);
    } else {
        monitor_do_without(monitor, time, tap->probes.control & ~known);
        monitor_observe(monitor, time, levels);
    }
}

bool capture_advance(capture_t *capture, monitor_t *const *monitors, sim_error_t *error)
{
    wave_reader_t *reader = capture->reader;
    size_t count = 0;

    if (!wave_reader_advance(reader, error)) {
        return false;
    }
    (void)wave_signals_take_changed(reader->signals, &count);
    for (size_t i = 0; i < capture->tap_count; i++) {
        if (monitors[i] != NULL && count != 0) {
            show(&capture->taps[i], reader->time, monitors[i]);
        }
        if (monitors[i] != NULL && reader->next == WAVE_NEVER) {
            monitor_break_off(monitors[i], reader->time);
        }
    }
    return true;
}

void capture_close(capture_t *capture)
{
    for (size_t i = 0; i < capture->tap_count; i++) {
        free(capture->taps[i].scope);
    }
    free(capture->taps);
    free(capture->probe_found);
    wave_reader_close(capture->reader);
}
