/* A timing diagram as SVG. */
#include "report/svg_layout.h"
#include "report/svg_text.h"

enum {
    SLANT = 3,       /* of a box's ends */
    BASELINE = 15,   /* of text, below the top of its row or lane */
    ARROW_BEND = 16, /* to the left, as an arrow comes to its effect */
    END_MARK = 5,
};

static const char STYLE[] =
    "<style>\n"
    "text{font:14px Helvetica,Arial,sans-serif;fill:#1b1f24}\n"
    ".title{font-size:19px}.label{font-size:16px;text-anchor:end}.middle{text-anchor:middle}\n"
    ".callout{stroke:#fff;stroke-width:4;stroke-linejoin:round;paint-order:stroke}\n"
    ".quiet{fill:#57606a}.measured{fill:#0b5cad}\n"
    "path{fill:none;stroke-linejoin:round}\n"
    ".wave{stroke:#1b1f24;stroke-width:1.6}.high{fill:#dfe8f3}\n"
    ".box{fill:#fdf3d4;stroke:#1b1f24;stroke-width:1.3}\n"
    ".grid{stroke:#e3e6ea}.leader{stroke:#8c959f}\n"
    ".gap{fill:#f1f3f5;stroke:#8c959f;stroke-dasharray:2 3}\n"
    ".cause{stroke:#c2410c;stroke-width:1.4;marker-start:url(#dot);marker-end:url(#head)}\n"
    ".measure{stroke:#0b5cad;stroke-width:1.4}\n"
    ".rule{stroke:#0b5cad;stroke-opacity:.55;stroke-dasharray:4 4}\n"
    "</style>\n"
    "<defs>\n"
    "<marker id=\"dot\" viewBox=\"-2 -2 4 4\" markerWidth=\"4\" markerHeight=\"4\">"
    "<circle r=\"2\" fill=\"#c2410c\"/></marker>\n"
    "<marker id=\"head\" viewBox=\"-6 -3 6 6\" markerWidth=\"6\" markerHeight=\"6\" "
    "orient=\"auto\">"
    "<polygon points=\"0,0 -6,-3 -6,3\" fill=\"#c2410c\"/></marker>\n"
    "</defs>\n";

static void put_text(FILE *stream, const char *classes, double x, double y, const char *text)
{
    (void)fprintf(stream, "<text class=\"%s\" x=\"%.1f\" y=\"%.1f\">", classes, x, y);
    svg_put_text(stream, text);
    (void)fputs("</text>\n", stream);
}

static void put_upright(FILE *stream, const char *classes, double x, double top, double bottom)
{
    (void)fprintf(stream, "<path class=\"%s\" d=\"M%.1f %.1fV%.1f\"/>\n", classes, x, top, bottom);
}

static void put_axis(FILE *stream, const svg_layout_t *layout)
{
    const double baseline = layout->top - SVG_PADDING;

    put_text(stream, "label quiet", layout->left - BASELINE, baseline, "time (us)");
    for (size_t i = 0; i < layout->times.count; i++) {
        const callout_t *time = &layout->times.items[i];

        put_text(stream, "middle quiet", time->x, baseline, time->text.text);
        put_upright(stream, "grid", time->x, layout->top, layout->bottom);
    }
    for (size_t i = 1; i < layout->diagram->timeline.count; i++) {
        (void)fprintf(stream, "<path class=\"gap\" d=\"M%.1f %.1fV%.1fh%dV%.1f\"/>\n",
                      layout->stretch_xs[i], layout->top, layout->bottom, -DIAGRAM_GAP_WIDTH,
                      layout->top);
    }
}

/* Waves */

static void put_line(FILE *stream, const svg_layout_t *layout, size_t row)
{
    const track_t *track = layout->diagram->rows[row];
    const double top = layout->rows[row].y;
    segment_t at = {0};

    (void)fputs("<path class=\"high\" d=\"", stream);
    for (bool is_first = true; svg_layout_next(layout, row, &at, is_first); is_first = false) {
        if (track->changes[at.index].value != 0) {
            (void)fprintf(stream, "M%.1f %.1fH%.1fv%dH%.1fz", at.left, top, at.right,
                          SVG_WAVE_HEIGHT, at.left);
        }
    }
    (void)fputs("\"/>\n<path class=\"wave\" d=\"", stream);
    at = (segment_t){0};
    for (bool is_first = true; svg_layout_next(layout, row, &at, is_first); is_first = false) {
        const double y = track->changes[at.index].value != 0 ? top : top + SVG_WAVE_HEIGHT;

        if (at.begins) {
            (void)fprintf(stream, "V%.1fH%.1f", y, at.right);
        } else {
            (void)fprintf(stream, "M%.1f %.1fH%.1f", at.left, y, at.right);
        }
    }
    (void)fputs("\"/>\n", stream);
}

static void put_box(FILE *stream, const segment_t *at, double top)
{
    const double half = SVG_WAVE_HEIGHT / 2.0;
    const double room = (at->right - at->left) / 2;
    const double slant = room < SLANT ? room : SLANT;
    const double left = at->left + (at->begins ? slant : 0);
    const double right = at->right - (at->ends ? slant : 0);

    (void)fprintf(stream, "<path class=\"box\" d=\"M%.1f %.1fL%.1f %.1fH%.1fL%.1f %.1f", at->left,
                  top + half, left, top, right, at->right, top + half);
    (void)fprintf(stream, "L%.1f %.1fH%.1fz\"/>\n", right, top + SVG_WAVE_HEIGHT, left);
}

static void put_values(FILE *stream, const svg_layout_t *layout, size_t row)
{
    const double top = layout->rows[row].y;
    segment_t at = {0};

    for (bool is_first = true; svg_layout_next(layout, row, &at, is_first); is_first = false) {
        if (diagram_is_at_rest(layout->diagram->rows[row], at.index)) {
            (void)fprintf(stream, "<path class=\"wave\" d=\"M%.1f %.1fH%.1f\"/>\n", at.left,
                          top + SVG_WAVE_HEIGHT / 2.0, at.right);
        } else {
            put_box(stream, &at, top);
        }
    }
}

static void put_callouts(FILE *stream, const callouts_t *list, const char *classes)
{
    const double below = list->y + SVG_WAVE_HEIGHT;

    for (size_t i = 0; i < list->count; i++) {
        const callout_t *callout = &list->items[i];
        const double baseline = below + (callout->lane - 1.0) * SVG_LANE_HEIGHT + BASELINE;

        if (callout->lane != 0) {
            put_upright(stream, "leader", callout->x, below, baseline);
            put_text(stream, classes, callout->x + SVG_PADDING, baseline, callout->text.text);
        } else if (callout->text.text[0] != '\0') {
            put_text(stream, "middle", callout->x, list->y + BASELINE, callout->text.text);
        }
    }
}

/* Arrows and measures */

static void put_arrow(FILE *stream, const svg_layout_t *layout, const arrow_t *arrow)
{
    const double from_x = svg_layout_x(layout, arrow->cause.time_ns);
    const double from_y = layout->rows[arrow->cause.row].y + SVG_WAVE_HEIGHT / 2.0;
    const double to_x = svg_layout_x(layout, arrow->effect.time_ns);
    const double to_y = layout->rows[arrow->effect.row].y + SVG_WAVE_HEIGHT / 2.0;

    (void)fprintf(stream,
                  "<path class=\"cause\" d=\"M%.1f %.1fC%.1f %.1f %.1f %.1f %.1f %.1f\"/>\n",
                  from_x, from_y, from_x + ARROW_BEND, from_y, to_x - 2 * ARROW_BEND,
                  to_y + (from_y > to_y ? END_MARK : -END_MARK), to_x, to_y);
}

static void put_rules(FILE *stream, const svg_layout_t *layout, const measure_t *measure)
{
    put_upright(stream, "rule", svg_layout_x(layout, measure->from_ns), layout->top,
                layout->bottom);
    put_upright(stream, "rule", svg_layout_x(layout, measure->to_ns), layout->top, layout->bottom);
}

static void put_measure(FILE *stream, const svg_layout_t *layout, size_t index)
{
    const measure_t *measure = layout->diagram->measures[index];
    const measure_place_t *place = &layout->measures[index];
    const double from = svg_layout_x(layout, measure->from_ns);
    const double to = svg_layout_x(layout, measure->to_ns);

    (void)fprintf(stream, "<path class=\"measure\" d=\"M%.1f %.1fv%dm0 %dH%.1fm0 %dv%d\"/>\n", from,
                  place->y - END_MARK, 2 * END_MARK, -END_MARK, to, -END_MARK, 2 * END_MARK);
    put_text(stream, "middle measured", place->middle, place->y + SVG_LANE_HEIGHT,
             diagram_measure_words(measure).text);
}

static void put_heading(FILE *stream, const svg_layout_t *layout)
{
    (void)fprintf(stream,
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
                  "viewBox=\"0 0 %.0f %.0f\" role=\"img\">\n<title>",
                  layout->width, layout->height, layout->width, layout->height);
    svg_put_text(stream, layout->diagram->title);
    (void)fprintf(stream, "</title>\n%s<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n",
                  STYLE);
    put_text(stream, "title", SVG_MARGIN, SVG_MARGIN + BASELINE, layout->diagram->title);
}

/* From the back to the front, so that no line is drawn over words. */
void diagram_write_svg(FILE *stream, const diagram_t *diagram)
{
    svg_layout_t layout = svg_layout_new(diagram);

    put_heading(stream, &layout);
    put_axis(stream, &layout);
    for (size_t i = 0; i < diagram->measure_count; i++) {
        put_rules(stream, &layout, diagram->measures[i]);
        put_measure(stream, &layout, i);
    }
    for (size_t row = 0; row < diagram->row_count; row++) {
        if (diagram->rows[row]->signal->width == 1) {
            put_line(stream, &layout, row);
        }
    }
    for (size_t i = 0; i < diagram->arrow_count; i++) {
        put_arrow(stream, &layout, &diagram->arrows[i]);
    }
    for (size_t row = 0; row < diagram->row_count; row++) {
        if (diagram->rows[row]->signal->width != 1) {
            put_values(stream, &layout, row);
        }
        put_text(stream, "label", layout.left - BASELINE, layout.rows[row].y + BASELINE,
                 diagram_label(diagram, row));
        put_callouts(stream, &layout.rows[row], "callout");
    }
    put_callouts(stream, &layout.gaps, "quiet");
    for (size_t i = 0; i < diagram->note_count; i++) {
        put_text(stream, "quiet", SVG_MARGIN, layout.notes_y + (double)(i + 1) * SVG_NOTE_HEIGHT,
                 diagram->notes[i].text);
    }
    (void)fputs("</svg>\n", stream);
    svg_layout_free(&layout);
}
