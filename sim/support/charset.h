/* Conversion between character sets, by the C library's iconv. */
#ifndef SIM_SUPPORT_CHARSET_H
#define SIM_SUPPORT_CHARSET_H

#include <stddef.h>

typedef enum {
    CHARSET_CONVERTED,
    CHARSET_BAD_CHARACTER, /* malformed in the source, or absent from the target */
    CHARSET_UNAVAILABLE,   /* the C library has no such conversion */
} charset_outcome_t;

typedef struct {
    charset_outcome_t outcome;
    char *text;      /* what was converted, then a NUL; the caller frees it whatever the outcome */
    size_t length;   /* of `text`, in bytes */
    size_t consumed; /* bytes of the source; a bad character starts here */
} charset_result_t;

/* `from` and `to` are iconv's names, such as "UTF-8". */
charset_result_t charset_convert(const char *from, const char *to, const void *source, size_t size);

/* A copy of text that need not be UTF-8, such as a file's name, which is then taken as Latin-1. The
 * caller frees it. */
char *charset_as_utf8(const char *text);

/* The number of bytes in the character with which this valid, non-empty UTF-8 text starts. */
size_t charset_utf8_width(const char *text);

#endif
