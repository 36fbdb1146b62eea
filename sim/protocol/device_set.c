#include "protocol/device_set.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    HEXADECIMAL = 16,
    ADDRESS_DIGITS = 2,
};

bool device_set_has(const device_set_t *set, uint8_t device)
{
    return (set->bits[device / CHAR_BIT] & 1U << device % CHAR_BIT) != 0;
}

static void add_range(device_set_t *set, unsigned first, unsigned last)
{
    for (unsigned device = first; device <= last; device++) {
        if (!device_set_has(set, (uint8_t)device)) {
            set->bits[device / CHAR_BIT] |= (uint8_t)(1U << device % CHAR_BIT);
            set->count++;
        }
    }
}

/* Moves the text on past the address. */
static bool take_address(const char **text, unsigned *address)
{
    const size_t length = strspn(*text, "0123456789ABCDEFabcdef");

    if (length == 0 || length > ADDRESS_DIGITS) {
        return false;
    }
    *address = (unsigned)strtoul(*text, NULL, HEXADECIMAL);
    *text += length;
    return true;
}

static bool take_range(const char **text, unsigned *first, unsigned *last)
{
    if (!take_address(text, first)) {
        return false;
    }
    *last = *first;
    if (**text == '-') {
        ++*text;
        return take_address(text, last) && *first <= *last;
    }
    return true;
}

bool device_set_parse(device_set_t *set, const char *text, sim_error_t *error)
{
    const char *rest = text;

    if (strcasecmp(text, "all") == 0) {
        add_range(set, 0, DEVICE_COUNT - 1);
        return true;
    }
    do {
        unsigned first = 0;
        unsigned last = 0;

        if (!take_range(&rest, &first, &last) || (*rest != ',' && *rest != '\0')) {
            return error_set(
                error,
                "'%s' is not a list of devices: write 1A,80-8F or all, without the channel's digit",
                text);
        }
        add_range(set, first, last);
    } while (*rest++ == ',');
    return true;
}
