#include "report/diagram.h"

#include <assert.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "report/words.h"
#include "support/charset.h"
#include "support/memory.h"
#include "support/quantity.h"

enum {
    STEP_NS = 100,
};

/* Widths of a microsecond. Ever more is folded until it gets the roomy one, and the
 * diagram outgrows its slide rather than give it less than the least. */
static const struct {
    double roomy;
    double least;
} SCALES[LEVEL_COUNT] = {
    [LEVEL_CCW] = {4, 2},
    [LEVEL_SEQUENCE] = {160, 70},
    [LEVEL_STEP] = {160, 70},
};

/* From the fewest gaps to the most. Among CCWs the time between two bytes is too short for one. */
static const struct {
    uint64_t longest_idle_ns;
    bool folds_repetitions;
    bool suits_ccws;
} FOLDINGS[] = {
    {20000, false, true}, {20000, true, true}, {4000, true, false},
    {2000, true, false},  {1000, true, false}, {600, true, false},
};

/* More gaps must make a diagram so many times narrower. */
static const double WORTHWHILE_GAIN = 1.3;

/* The power-on reset is drawn only if the window begins in it. */
static window_t drawn_window(const account_t *account)
{
    const story_t *story = &account->telling.story;
    window_t window = {account->window.from_ns, account->drawn_to_ns};

    for (size_t i = 0; window.from_ns <= account->result.tick_ns && i < story->count; i++) {
        if (story_line_is_at(&story->lines[i], LEVEL_CCW) &&
            story->lines[i].time_ns < window.to_ns) {
            window.from_ns = story->lines[i].time_ns;
        }
    }
    return window;
}

static bool changes_in(const track_t *track, window_t window)
{
    return track_index_at(track, window.from_ns) != track_index_at(track, window.to_ns);
}

static void add_guides_rows(diagram_t *diagram, level_t level, const window_t *changing_in)
{
    for (const guide_row_t *row = diagram->account->guide->rows; row->signal != NULL; row++) {
        const track_t *track = trace_find(&diagram->account->trace, row->signal);

        if ((row->levels & 1U << level) != 0 &&
            (changing_in == NULL || changes_in(track, *changing_in))) {
            diagram->rows[diagram->row_count++] = track;
        }
    }
}

static void choose_rows(diagram_t *diagram, const diagram_request_t *request, window_t window)
{
    const trace_t *trace = &diagram->account->trace;

    diagram->rows = memory_new(request->row_count + trace->count, sizeof(const track_t *));
    for (size_t i = 0; i < request->row_count; i++) {
        diagram->rows[diagram->row_count++] = trace_find(trace, request->rows[i]->name);
    }
    if (diagram->row_count == 0) {
        add_guides_rows(diagram, request->level, &window);
    }
    if (diagram->row_count == 0) {
        add_guides_rows(diagram, request->level, NULL);
    }
}

/* The time axis */

static double fitting_width_per_ns(const timeline_t *timeline)
{
    const double gaps_width = (double)(timeline->count - 1) * DIAGRAM_GAP_WIDTH;
    const uint64_t shown_ns = timeline_shown_ns(timeline);

    return (DIAGRAM_SLIDE_WIDTH - gaps_width) / (double)(shown_ns != 0 ? shown_ns : 1);
}

static void cut_short(diagram_t *diagram)
{
    timeline_t *timeline = &diagram->timeline;
    double room = DIAGRAM_MOST_WIDTH;

    for (size_t i = 0; i < timeline->count; i++) {
        stretch_t *stretch = &timeline->stretches[i];
        const uint64_t fitting_ns = room > 0 ? (uint64_t)(room / diagram->width_per_ns) : 0;

        if (stretch->to_ns - stretch->from_ns > fitting_ns) {
            stretch->to_ns = stretch->from_ns + fitting_ns / STEP_NS * STEP_NS;
            timeline->count = i + 1;
            diagram->is_cut_short = true;
        }
        room -= (double)(stretch->to_ns - stretch->from_ns) * diagram->width_per_ns;
        room -= DIAGRAM_GAP_WIDTH;
    }
}

static double width_at(const timeline_t *timeline, double width_per_ns)
{
    return (double)timeline_shown_ns(timeline) * width_per_ns +
           (double)(timeline->count - 1) * DIAGRAM_GAP_WIDTH;
}

/* Keeps the timeline if it is the first, or much narrower than the one so far. */
static void try_timeline(diagram_t *diagram, const timeline_request_t *asked, double width_per_ns)
{
    timeline_t timeline = timeline_new(asked);

    if (diagram->timeline.count == 0 || width_at(&timeline, width_per_ns) * WORTHWHILE_GAIN <
                                            width_at(&diagram->timeline, width_per_ns)) {
        timeline_free(&diagram->timeline);
        diagram->timeline = timeline;
    } else {
        timeline_free(&timeline);
    }
}

static void choose_timeline(diagram_t *diagram, const diagram_request_t *request, window_t window)
{
    const double roomy = SCALES[request->level].roomy / QUANTITY_NS_PER_US;
    const double least = SCALES[request->level].least / QUANTITY_NS_PER_US;

    for (size_t i = 0; i < sizeof FOLDINGS / sizeof FOLDINGS[0] && diagram->width_per_ns < roomy;
         i++) {
        const bool folds = FOLDINGS[i].folds_repetitions && !request->unfolded;
        const timeline_request_t asked = {
            .window = window,
            .tracks = diagram->rows,
            .track_count = diagram->row_count,
            .story = folds ? &diagram->account->telling.story : NULL,
            .level = request->level == LEVEL_STEP ? LEVEL_STEP : LEVEL_SEQUENCE,
            .longest_idle_ns = FOLDINGS[i].longest_idle_ns,
        };

        if (FOLDINGS[i].suits_ccws || request->level != LEVEL_CCW) {
            try_timeline(diagram, &asked, least);
        }
        diagram->width_per_ns = fitting_width_per_ns(&diagram->timeline);
    }
    if (diagram->width_per_ns < least) {
        diagram->width_per_ns = least;
    }
    assert(diagram->timeline.stretches != NULL);
    cut_short(diagram);
}

static bool is_drawn(const diagram_t *diagram, uint64_t time_ns)
{
    return timeline_find(&diagram->timeline, time_ns) != diagram->timeline.count;
}

/* Arrows and measures */

/* The signal's latest change, up to this time. False if it is not to be seen. */
static bool find_point(const diagram_t *diagram, const char *name, uint64_t time_ns, point_t *point)
{
    for (size_t row = 0; row < diagram->row_count; row++) {
        const track_t *track = diagram->rows[row];

        if (strcmp(track->signal->name, name) == 0) {
            const size_t index = track_index_at(track, time_ns);

            *point = (point_t){row, track->changes[index].time_ns};
            return index != 0 && point->time_ns > diagram->timeline.stretches[0].from_ns &&
                   is_drawn(diagram, point->time_ns);
        }
    }
    return false;
}

static bool has_arrow_to(const diagram_t *diagram, point_t effect)
{
    for (size_t i = diagram->arrow_count;
         i > 0 && diagram->arrows[i - 1].effect.time_ns == effect.time_ns; i--) {
        if (diagram->arrows[i - 1].effect.row == effect.row) {
            return true;
        }
    }
    return false;
}

static void choose_arrows(diagram_t *diagram)
{
    const telling_t *telling = &diagram->account->telling;
    size_t capacity = 0;

    for (size_t i = 0; i < telling->link_count; i++) {
        const link_t *link = &telling->links[i];
        arrow_t arrow;

        if (find_point(diagram, link->effect, link->time_ns, &arrow.effect) &&
            arrow.effect.time_ns == link->time_ns && !has_arrow_to(diagram, arrow.effect) &&
            find_point(diagram, link->cause, link->time_ns, &arrow.cause)) {
            diagram->arrows =
                memory_reserve(diagram->arrows, &capacity, diagram->arrow_count + 1, sizeof arrow);
            diagram->arrows[diagram->arrow_count++] = arrow;
        }
    }
}

static bool has_measure(const diagram_t *diagram, const char *name)
{
    for (size_t i = 0; i < diagram->measure_count; i++) {
        if (strcmp(diagram->measures[i]->name, name) == 0) {
            return true;
        }
    }
    return false;
}

static void add_measures(diagram_t *diagram, bool expected)
{
    const telling_t *telling = &diagram->account->telling;

    for (size_t i = 0; i < telling->measure_count; i++) {
        const measure_t *measure = &telling->measures[i];

        if (measure->is_expected == expected && is_drawn(diagram, measure->from_ns) &&
            is_drawn(diagram, measure->to_ns) &&
            (expected || !has_measure(diagram, measure->name))) {
            diagram->measures[diagram->measure_count++] = measure;
        }
    }
}

/* Those that the scenario expects, or else the first of each kind that the narrators took. */
static void choose_measures(diagram_t *diagram, level_t level)
{
    diagram->measures =
        memory_new(diagram->account->telling.measure_count + 1, sizeof(const measure_t *));
    add_measures(diagram, true);
    if (diagram->measure_count == 0 && level != LEVEL_CCW) {
        add_measures(diagram, false);
    }
}

static void write_captions(diagram_t *diagram)
{
    const account_t *account = diagram->account;
    const timeline_t *timeline = &diagram->timeline;
    const char *path = account->scenario->path;
    const char *slash = strrchr(path, '/');
    char *name = charset_as_utf8(slash != NULL ? slash + 1 : path);
    const phrase_t end = meaning_of_time(timeline->stretches[timeline->count - 1].to_ns);

    diagram->title = memory_printf("%s: channel %X, a %s, from %s to %s", name, account->channel,
                                   account->guide->kind->name,
                                   meaning_of_time(timeline->stretches[0].from_ns).text, end.text);
    free(name);
    diagram->is_cut_short = diagram->is_cut_short || account->drawn_to_ns < account->window.to_ns;
    if (diagram->is_cut_short) {
        diagram->notes[diagram->note_count++] =
            words("The diagram has no room for what follows %s: choose a window with --from, --to "
                  "or --ccw.",
                  end.text);
    }
    if (account->result.outcome != RUN_PASSED) {
        diagram->notes[diagram->note_count++] = words("This run fails.");
    }
    if (account_timer_note(account) != NULL) {
        diagram->notes[diagram->note_count++] = words("%s", account_timer_note(account));
    }
}

diagram_t diagram_new(const account_t *account, const diagram_request_t *request)
{
    const window_t window = drawn_window(account);
    diagram_t diagram = {.account = account};

    choose_rows(&diagram, request, window);
    choose_timeline(&diagram, request, window);
    choose_arrows(&diagram);
    choose_measures(&diagram, request->level);
    write_captions(&diagram);
    return diagram;
}

void diagram_free(diagram_t *diagram)
{
    timeline_free(&diagram->timeline);
    free(diagram->title);
    free(diagram->rows);
    free(diagram->arrows);
    free(diagram->measures);
}

/* Words */

const char *diagram_label(const diagram_t *diagram, size_t row)
{
    return guide_label(diagram->account->guide, diagram->rows[row]->signal);
}

phrase_t diagram_measure_words(const measure_t *measure)
{
    return words("%s: %s", measure->name, meaning_of_time(measure->to_ns - measure->from_ns).text);
}

phrase_t diagram_gap_words(const diagram_t *diagram, size_t stretch)
{
    const stretch_t *after = &diagram->timeline.stretches[stretch];
    const phrase_t time = meaning_of_time(after->from_ns - after[-1].to_ns);
    const phrase_t contents = fold_contents(&after->skipped);

    if (after->skipped.lines == 0) {
        return words("%s idle", time.text);
    }
    return words("%s: %s", time.text, contents.text[0] != '\0' ? contents.text : "the same again");
}

bool diagram_is_at_rest(const track_t *track, size_t index)
{
    const change_t *change = &track->changes[index];
    const bool is_code = track->signal->words != NULL || track->format != CHAN360_AS_NUMBER;

    return change->value == 0 && change->use == USE_NONE &&
           (is_code || track->is_bus_in || track->is_bus_out || track->is_bus_1);
}

static row_style_t style_of(const diagram_t *diagram, size_t row)
{
    const guide_row_t *known = guide_row(diagram->account->guide, diagram->rows[row]->signal);

    return known != NULL ? known->style : IN_HEXADECIMAL;
}

phrase_t diagram_brief_value(const diagram_t *diagram, size_t row, size_t index)
{
    const track_t *track = diagram->rows[row];
    const uint64_t value = track->changes[index].value;

    if (track->signal->words != NULL) {
        return track_words(track, index);
    }
    switch (style_of(diagram, row)) {
    case IN_DECIMAL:
        return words("%" PRIu64, value);
    case IN_BITS:
        return words_bits((uint8_t)value);
    default:
        return track_digits(track, index);
    }
}

phrase_t diagram_full_value(const diagram_t *diagram, size_t row, size_t index)
{
    const track_t *track = diagram->rows[row];
    const phrase_t meaning = track_words(track, index);
    phrase_t phrase = diagram_brief_value(diagram, row, index);

    if (track->signal->words == NULL && meaning.text[0] != '\0') {
        words_append(&phrase, " %s", meaning.text);
    }
    return phrase;
}
