#include "support/charset.h"

#include <iconv.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

enum {
    MAX_GROWTH = 4, /* no character is longer, in any character set used here */
    UTF8_CONTINUATION_MASK = 0xC0,
    UTF8_CONTINUATION = 0x80,
};

charset_result_t charset_convert(const char *from, const char *to, const void *source, size_t size)
{
    charset_result_t result = {
        .outcome = CHARSET_UNAVAILABLE,
        .text = memory_new(size + 1, MAX_GROWTH),
    };
    iconv_t converter = iconv_open(to, from);

    if ((intptr_t)converter == -1) {
        return result;
    }

    char *in = (char *)source; /* iconv does not write there, in spite of its prototype */
    size_t in_left = size;
    char *out = result.text;
    size_t out_left = size * MAX_GROWTH;
    size_t substitutions = iconv(converter, &in, &in_left, &out, &out_left);
    (void)iconv_close(converter);

    result.outcome = substitutions == 0 ? CHARSET_CONVERTED : CHARSET_BAD_CHARACTER;
    result.length = (size_t)(out - result.text);
    result.consumed = size - in_left;
    return result;
}

char *charset_as_utf8(const char *text)
{
    /* To UTF-16, since the C library passes more than Unicode has from UTF-8 to UTF-8. */
    const charset_result_t trial = charset_convert("UTF-8", "UTF-16", text, strlen(text));

    free(trial.text);
    if (trial.outcome == CHARSET_BAD_CHARACTER) {
        return charset_convert("ISO-8859-1", "UTF-8", text, strlen(text)).text;
    }
    return memory_printf("%s", text);
}

size_t charset_utf8_width(const char *text)
{
    size_t width = 1;

    while (((uint8_t)text[width] & UTF8_CONTINUATION_MASK) == UTF8_CONTINUATION) {
        width++;
    }
    return width;
}
