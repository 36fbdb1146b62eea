/* What a timing diagram shows, in whichever form it is written. */
#ifndef SIM_REPORT_DIAGRAM_H
#define SIM_REPORT_DIAGRAM_H

#include <stdio.h>

#include "report/timeline.h"

/* The sizes of the time axis, in the units of the SVG. */
enum {
    DIAGRAM_SLIDE_WIDTH = 1320,
    DIAGRAM_MOST_WIDTH = 8000, /* a longer diagram is cut short, and says so */
    DIAGRAM_GAP_WIDTH = 26,
    DIAGRAM_MOST_NOTES = 3,
};

typedef struct {
    level_t level;
    bool unfolded;
    const chan360_signal_t *const *rows; /* with none, the guide chooses */
    size_t row_count;
} diagram_request_t;

typedef struct {
    size_t row;
    uint64_t time_ns;
} point_t;

typedef struct {
    point_t cause;
    point_t effect;
} arrow_t;

typedef struct {
    const account_t *account;
    const track_t **rows;
    size_t row_count;
    timeline_t timeline;
    double width_per_ns;
    arrow_t *arrows; /* both ends of these, and of the measures, lie in stretches */
    size_t arrow_count;
    const measure_t **measures;
    size_t measure_count;
    bool is_cut_short;
    char *title; /* UTF-8 */
    phrase_t notes[DIAGRAM_MOST_NOTES];
    size_t note_count;
} diagram_t;

/* The account must outlive the diagram. */
diagram_t diagram_new(const account_t *account, const diagram_request_t *request);
void diagram_free(diagram_t *diagram);

const char *diagram_label(const diagram_t *diagram, size_t row);

/* "byte to byte: 5.55 us" */
phrase_t diagram_measure_words(const measure_t *measure);

/* What stands in the gap before a stretch: "5.2 us idle", or "388 us: 70 bytes". */
phrase_t diagram_gap_words(const diagram_t *diagram, size_t stretch);

/* Whether a value of several bits stands for nothing, like a bus at rest. */
bool diagram_is_at_rest(const track_t *track, size_t index);

/* A value as briefly as it can be written, and in full: "02" and "02 read". */
phrase_t diagram_brief_value(const diagram_t *diagram, size_t row, size_t index);
phrase_t diagram_full_value(const diagram_t *diagram, size_t row, size_t index);

void diagram_write_svg(FILE *stream, const diagram_t *diagram);
void diagram_write_wavedrom(FILE *stream, const diagram_t *diagram);

#endif
