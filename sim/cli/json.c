#include "cli/json.h"

#include <stdlib.h>
#include <string.h>

#include "support/charset.h"
#include "support/memory.h"

enum {
    REAL_DIGITS = 15,
};

/* JSON is Unicode, and a file's name need not be. Such text is taken as Latin-1. */
json_t *string_of(const char *text)
{
    json_t *string = json_string(text);

    if (string == NULL) {
        char *converted = charset_as_utf8(text);

        string = json_string(converted);
        free(converted);
    }
    return string;
}

void put_text(json_t *object, const char *key, const char *text)
{
    json_object_set_new(object, key, text != NULL ? string_of(text) : json_null());
}

void put_number(json_t *object, const char *key, uint64_t number)
{
    json_object_set_new(object, key, json_integer((json_int_t)number));
}

void put_bytes(json_t *object, const char *key, const uint8_t *bytes, size_t length)
{
    char *digits = memory_new(2 * length + 1, sizeof *digits);

    for (size_t i = 0; i < length; i++) {
        (void)snprintf(digits + 2 * i, sizeof "FF", "%02X", bytes[i]);
    }
    put_text(object, key, digits);
    free(digits);
}

json_t *add_object(json_t *array)
{
    json_t *object = json_object();

    json_array_append_new(array, object);
    return object;
}

json_t *put_array(json_t *object, const char *key)
{
    json_t *array = json_array();

    json_object_set_new(object, key, array);
    return array;
}

void put_time(json_t *object, const char *key, wave_time_t time)
{
    const wave_time_t ns = time / WAVE_NS;
    const bool is_whole = time % WAVE_NS == 0 && ns <= INT64_MAX && ns >= INT64_MIN;

    json_object_set_new(object, key,
                        is_whole ? json_integer((json_int_t)ns)
                                 : json_real((double)time / (double)WAVE_NS));
}

void print_json(FILE *stream, json_t *value)
{
    (void)json_dumpf(value, stream, JSON_ENCODE_ANY | JSON_REAL_PRECISION(REAL_DIGITS));
    json_decref(value);
}

void print_json_members(json_t *object)
{
    putchar(' ');
    (void)json_dumpf(object, stdout, JSON_EMBED | JSON_REAL_PRECISION(REAL_DIGITS));
    json_decref(object);
}
