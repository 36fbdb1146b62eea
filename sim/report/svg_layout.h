/* Where everything in a diagram's SVG goes, so that no label meets another or leaves the page. */
#ifndef SIM_REPORT_SVG_LAYOUT_H
#define SIM_REPORT_SVG_LAYOUT_H

#include "report/diagram.h"

enum {
    SVG_MARGIN = 20,
    SVG_TITLE_FONT = 19,
    SVG_LABEL_FONT = 16,
    SVG_VALUE_FONT = 14,
    SVG_WAVE_HEIGHT = 20,
    SVG_LANE_HEIGHT = 19, /* of a line of callouts */
    SVG_MEASURE_HEIGHT = 32,
    SVG_NOTE_HEIGHT = 21,
    SVG_PADDING = 4,
};

/* A value in its box; or else, like any other callout, at the end of a leader in a lane below. */
typedef struct {
    phrase_t text;
    double x;      /* the middle of the box, or the leader */
    unsigned lane; /* from 1; 0 is in the box */
} callout_t;

typedef struct {
    callout_t *items;
    size_t count;
    size_t capacity;
    unsigned lanes;
    double y; /* the top of the row */
} callouts_t;

typedef struct {
    double left; /* of the line and the words together */
    double right;
    double middle; /* of the words */
    double y;      /* of the line */
} measure_place_t;

typedef struct {
    const diagram_t *diagram;
    double *stretch_xs; /* where each begins */
    double left;        /* of the waves */
    double right;
    double top;
    double bottom;
    callouts_t times; /* above the waves */
    callouts_t *rows;
    callouts_t gaps; /* below them */
    measure_place_t *measures;
    double notes_y;
    double width;
    double height;
} svg_layout_t;

svg_layout_t svg_layout_new(const diagram_t *diagram);
void svg_layout_free(svg_layout_t *layout);

/* For a time in that stretch, and in any. */
double svg_layout_x_in(const svg_layout_t *layout, size_t stretch, uint64_t time_ns);
double svg_layout_x(const svg_layout_t *layout, uint64_t time_ns);

/* One value of a row, as far as it lies in one stretch. */
typedef struct {
    size_t stretch;
    size_t index; /* of the change */
    double left;
    double right;
    bool begins; /* here, and not before the stretch */
    bool ends;
} segment_t;

/* Goes on to the next segment. Begin with a zeroed one, for which `is_first` is true. */
bool svg_layout_next(const svg_layout_t *layout, size_t row, segment_t *segment, bool is_first);

#endif
