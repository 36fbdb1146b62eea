#include "support/error.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* A message may quote a file, whose text must not act on a terminal. */
static void make_printable(char *text)
{
    for (; *text != '\0'; text++) {
        if (iscntrl((unsigned char)*text) && *text != '\n' && *text != '\t') {
            *text = '?';
        }
    }
}

bool error_set(sim_error_t *error, const char *format, ...)
{
    /* Formatted aside, so that the old text may be one of the arguments. */
    char text[ERROR_TEXT_SIZE] = "";
    va_list arguments;

    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    make_printable(text);
    memcpy(error->text, text, sizeof text);
    return false;
}

bool error_locate(sim_error_t *error, const char *file, unsigned line)
{
    return error_set(error, "%s:%u: %s", file, line, error->text);
}
