/* Text in an SVG: how wide it may come out, and how to keep it from being markup. */
#ifndef SIM_REPORT_SVG_TEXT_H
#define SIM_REPORT_SVG_TEXT_H

#include <stdio.h>

/* No less than it takes in the usual sans-serif fonts, of which the viewer picks one. */
double svg_text_width(const char *text, double font_size);

/* The text is UTF-8. A control character, which XML cannot hold, becomes a blank. */
void svg_put_text(FILE *stream, const char *text);

#endif
