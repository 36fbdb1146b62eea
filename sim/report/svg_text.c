#include "report/svg_text.h"

#include <string.h>

/* In hundredths of the font's size, after DejaVu Sans, which is among the widest. */
enum {
    NARROW = 40,
    SMALL_LETTER = 62,
    DIGIT = 64,
    CAPITAL = 76,
    WIDE = 100,
    WHOLE = 100,

    FIRST_CONTINUATION = 0x80,
    FIRST_LEAD = 0xC0,
};

static unsigned width_of(unsigned char byte)
{
    if (byte >= FIRST_CONTINUATION) {
        return byte >= FIRST_LEAD ? WIDE : 0;
    }
    if (strchr(" .,:;'!|()[]-/fijlrtI", byte) != NULL) {
        return NARROW;
    }
    if (byte >= 'a' && byte <= 'z' && byte != 'm' && byte != 'w') {
        return SMALL_LETTER;
    }
    if (byte >= '0' && byte <= '9') {
        return DIGIT;
    }
    return byte >= 'A' && byte <= 'Z' && byte != 'M' && byte != 'W' ? CAPITAL : WIDE;
}

double svg_text_width(const char *text, double font_size)
{
    unsigned width = 0;

    for (; *text != '\0'; text++) {
        width += width_of((unsigned char)*text);
    }
    return font_size * width / WHOLE;
}

void svg_put_text(FILE *stream, const char *text)
{
    for (; *text != '\0'; text++) {
        if (strchr("<>&\"", *text) != NULL) {
            (void)fprintf(stream, "&#%d;", *text);
        } else {
            (void)fputc((unsigned char)*text < ' ' ? ' ' : *text, stream);
        }
    }
}
