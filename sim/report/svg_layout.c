#include "report/svg_layout.h"

#include <stdlib.h>
#include <string.h>

#include "report/svg_text.h"
#include "report/words.h"
#include "support/memory.h"
#include "support/quantity.h"

enum {
    ROW_SPACING = 9,
    LABEL_SPACING = 14,
    HEADING_HEIGHT = 74,
    MOST_VALUE_LANES = 4,
    MOST_GAP_LANES = 8,
    LEAST_TIME_SPACING = 110,
};

static const uint64_t ROUND_STEPS[] = {1, 2, 5};

static double larger(double one, double other)
{
    return one > other ? one : other;
}

static double smaller(double one, double other)
{
    return one < other ? one : other;
}

static double value_width(const char *text)
{
    return svg_text_width(text, SVG_VALUE_FONT) + 2 * SVG_PADDING;
}

double svg_layout_x_in(const svg_layout_t *layout, size_t stretch, uint64_t time_ns)
{
    const diagram_t *diagram = layout->diagram;
    const uint64_t ns = time_ns - diagram->timeline.stretches[stretch].from_ns;

    return layout->stretch_xs[stretch] + (double)ns * diagram->width_per_ns;
}

double svg_layout_x(const svg_layout_t *layout, uint64_t time_ns)
{
    return svg_layout_x_in(layout, timeline_find(&layout->diagram->timeline, time_ns), time_ns);
}

bool svg_layout_next(const svg_layout_t *layout, size_t row, segment_t *segment, bool is_first)
{
    const timeline_t *timeline = &layout->diagram->timeline;
    const track_t *track = layout->diagram->rows[row];

    segment->begins = !is_first && segment->ends;
    segment->stretch += is_first || segment->ends ? 0 : 1;
    if (segment->stretch == timeline->count) {
        return false;
    }

    const stretch_t *stretch = &timeline->stretches[segment->stretch];
    const size_t index =
        segment->begins ? segment->index + 1 : track_index_at(track, stretch->from_ns);
    segment->index = index;
    segment->ends = index + 1 < track->count && track->changes[index + 1].time_ns <= stretch->to_ns;
    segment->left =
        svg_layout_x_in(layout, segment->stretch,
                        segment->begins ? track->changes[index].time_ns : stretch->from_ns);
    segment->right =
        svg_layout_x_in(layout, segment->stretch,
                        segment->ends ? track->changes[index + 1].time_ns : stretch->to_ns);
    return true;
}

/* Callouts */

static void add_callout(callouts_t *list, phrase_t text, double x, unsigned lane)
{
    list->items = memory_reserve(list->items, &list->capacity, list->count + 1, sizeof(callout_t));
    list->items[list->count++] = (callout_t){text, x, lane};
}

/* Words run to the right of their leader, so each goes below those whose leaders it would cross.
 * One that would lie deeper than `most_lanes` is left out. */
static void assign_lanes(svg_layout_t *layout, callouts_t *list, unsigned most_lanes)
{
    for (size_t i = list->count; i-- > 0;) {
        callout_t *callout = &list->items[i];
        const double right = callout->x + value_width(callout->text.text);

        for (size_t other = i + 1;
             callout->lane != 0 && other < list->count && list->items[other].x < right; other++) {
            if (list->items[other].lane >= callout->lane) {
                callout->lane = list->items[other].lane + 1;
            }
        }
        if (callout->lane > most_lanes) {
            *callout = (callout_t){.x = callout->x};
        }
        if (callout->lane != 0) {
            list->lanes = callout->lane > list->lanes ? callout->lane : list->lanes;
            layout->width = larger(layout->width, right + SVG_MARGIN);
        }
    }
}

static void label_value(svg_layout_t *layout, size_t row, const segment_t *segment)
{
    const diagram_t *diagram = layout->diagram;
    const phrase_t full = diagram_full_value(diagram, row, segment->index);
    const phrase_t brief = diagram_brief_value(diagram, row, segment->index);
    const double room = segment->right - segment->left;
    const double middle = segment->left + room / 2;
    const size_t brief_length = strlen(brief.text);

    if (diagram_is_at_rest(diagram->rows[row], segment->index)) {
        return;
    }
    if (value_width(full.text) <= room) {
        add_callout(&layout->rows[row], full, middle, 0);
    } else if (value_width(brief.text) <= room) {
        add_callout(&layout->rows[row], brief, middle, 0);
        add_callout(&layout->rows[row], words("%s", full.text + brief_length + 1), middle, 1);
    } else {
        add_callout(&layout->rows[row], full, middle, 1);
    }
}

static bool fits(const svg_layout_t *layout, size_t row, const segment_t *segment)
{
    return value_width(diagram_full_value(layout->diagram, row, segment->index).text) <=
           segment->right - segment->left;
}

/* A value that lasts through gaps is written in each part that it fits, or else at the widest. */
static void label_row(svg_layout_t *layout, size_t row)
{
    segment_t segment = {0};
    segment_t widest = {0};
    bool is_labelled = true;

    for (bool is_first = true; svg_layout_next(layout, row, &segment, is_first); is_first = false) {
        const bool is_new = is_first || segment.index != widest.index;

        if (is_new && !is_labelled) {
            label_value(layout, row, &widest);
        }
        if (is_new || segment.right - segment.left > widest.right - widest.left) {
            widest = segment;
        }
        is_labelled = is_labelled && !is_new;
        if (fits(layout, row, &segment)) {
            label_value(layout, row, &segment);
            is_labelled = true;
        }
    }
    if (!is_labelled) {
        label_value(layout, row, &widest);
    }
    assign_lanes(layout, &layout->rows[row], MOST_VALUE_LANES);
}

/* The axis */

static uint64_t round_step_ns(double width_per_ns)
{
    const uint64_t decade = 10;

    for (uint64_t power = decade;; power *= decade) {
        for (size_t i = 0; i < sizeof ROUND_STEPS / sizeof ROUND_STEPS[0]; i++) {
            if ((double)(ROUND_STEPS[i] * power) * width_per_ns >= LEAST_TIME_SPACING) {
                return ROUND_STEPS[i] * power;
            }
        }
    }
}

static void label_time(svg_layout_t *layout, size_t stretch, uint64_t time_ns)
{
    const phrase_t text = words("%.10g", (double)time_ns / QUANTITY_NS_PER_US);
    const double x = svg_layout_x_in(layout, stretch, time_ns);
    const callouts_t *times = &layout->times;
    const callout_t *last = times->count != 0 ? &times->items[times->count - 1] : NULL;
    const double taken =
        last != NULL ? last->x + value_width(last->text.text) / 2 : layout->left - LABEL_SPACING;

    if (x - value_width(text.text) / 2 >= taken) {
        add_callout(&layout->times, text, x, 0);
        layout->width = larger(layout->width, x + value_width(text.text) / 2 + SVG_MARGIN);
    }
}

/* A stretch that has no round time in it shows that of its first edge. */
static void label_times(svg_layout_t *layout)
{
    const timeline_t *timeline = &layout->diagram->timeline;
    const uint64_t step_ns = round_step_ns(layout->diagram->width_per_ns);

    for (size_t i = 0; i < timeline->count; i++) {
        const stretch_t *stretch = &timeline->stretches[i];
        const uint64_t first_ns = (stretch->from_ns + step_ns - 1) / step_ns * step_ns;
        const size_t edge = times_first_after(&timeline->edges, stretch->from_ns);

        for (uint64_t time_ns = first_ns; time_ns <= stretch->to_ns; time_ns += step_ns) {
            label_time(layout, i, time_ns);
        }
        if (first_ns > stretch->to_ns && edge < timeline->edges.count &&
            timeline->edges.ns[edge] <= stretch->to_ns) {
            label_time(layout, i, timeline->edges.ns[edge]);
        }
    }
}

static void place_stretches(svg_layout_t *layout)
{
    const diagram_t *diagram = layout->diagram;
    const timeline_t *timeline = &diagram->timeline;
    double widest_label = svg_text_width("time (us)", SVG_LABEL_FONT);

    for (size_t row = 0; row < diagram->row_count; row++) {
        widest_label =
            larger(widest_label, svg_text_width(diagram_label(diagram, row), SVG_LABEL_FONT));
    }
    layout->left = SVG_MARGIN + widest_label + LABEL_SPACING;
    for (size_t i = 0; i < timeline->count; i++) {
        layout->stretch_xs[i] = i == 0 ? layout->left : layout->right + DIAGRAM_GAP_WIDTH;
        layout->right = svg_layout_x_in(layout, i, timeline->stretches[i].to_ns);
        if (i != 0) {
            add_callout(&layout->gaps, diagram_gap_words(diagram, i),
                        layout->stretch_xs[i] - DIAGRAM_GAP_WIDTH / 2.0, 1);
        }
    }
    layout->width = layout->right + SVG_MARGIN;
}

/* Each gets the first lane in which it meets no other. Returns where they end. */
static double place_measures(svg_layout_t *layout, double y)
{
    const diagram_t *diagram = layout->diagram;
    double bottom = y;

    for (size_t i = 0; i < diagram->measure_count; i++) {
        const measure_t *measure = diagram->measures[i];
        const double from = svg_layout_x(layout, measure->from_ns);
        const double to = svg_layout_x(layout, measure->to_ns);
        const double half = value_width(diagram_measure_words(measure).text) / 2 + SVG_PADDING;
        const double middle = larger((from + to) / 2, SVG_MARGIN + half);
        measure_place_t *place = &layout->measures[i];

        *place = (measure_place_t){smaller(from, middle - half), larger(to, middle + half), middle,
                                   y + 2 * SVG_PADDING};
        for (size_t other = 0; other < i;) {
            const measure_place_t *placed = &layout->measures[other++];

            if (placed->y == place->y && placed->left < place->right &&
                place->left < placed->right) {
                place->y += SVG_MEASURE_HEIGHT;
                other = 0;
            }
        }
        bottom = larger(bottom, place->y + SVG_MEASURE_HEIGHT - SVG_PADDING);
        layout->width = larger(layout->width, place->right + SVG_MARGIN);
    }
    return bottom;
}

svg_layout_t svg_layout_new(const diagram_t *diagram)
{
    svg_layout_t layout = {
        .diagram = diagram,
        .stretch_xs = memory_new(diagram->timeline.count, sizeof(double)),
        .rows = memory_new(diagram->row_count, sizeof(callouts_t)),
        .measures = memory_new(diagram->measure_count + 1, sizeof(measure_place_t)),
        .top = HEADING_HEIGHT,
        .bottom = HEADING_HEIGHT + ROW_SPACING,
    };

    place_stretches(&layout);
    label_times(&layout);
    for (size_t row = 0; row < diagram->row_count; row++) {
        if (diagram->rows[row]->signal->width > 1) {
            label_row(&layout, row);
        }
        layout.rows[row].y = layout.bottom;
        layout.bottom += SVG_WAVE_HEIGHT + layout.rows[row].lanes * SVG_LANE_HEIGHT + ROW_SPACING;
    }
    assign_lanes(&layout, &layout.gaps, MOST_GAP_LANES);
    layout.gaps.y = layout.bottom - SVG_WAVE_HEIGHT;
    layout.notes_y =
        place_measures(&layout, layout.bottom + layout.gaps.lanes * SVG_LANE_HEIGHT + ROW_SPACING);
    layout.height = layout.notes_y + (double)diagram->note_count * SVG_NOTE_HEIGHT + SVG_MARGIN;
    layout.width =
        larger(layout.width, svg_text_width(diagram->title, SVG_TITLE_FONT) + 2 * SVG_MARGIN);
    for (size_t i = 0; i < diagram->note_count; i++) {
        layout.width = larger(layout.width, value_width(diagram->notes[i].text) + 2 * SVG_MARGIN);
    }
    return layout;
}

void svg_layout_free(svg_layout_t *layout)
{
    for (size_t row = 0; row < layout->diagram->row_count; row++) {
        free(layout->rows[row].items);
    }
    free(layout->stretch_xs);
    free(layout->times.items);
    free(layout->rows);
    free(layout->gaps.items);
    free(layout->measures);
}
