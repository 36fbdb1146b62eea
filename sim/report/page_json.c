#include "report/page_json.h"

#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <zlib.h>

#include "support/memory.h"

enum {
    BUFFER_SIZE = 16384,
    GZIP_WINDOW = MAX_WBITS + 16, /* zlib's way of asking for gzip */
    MEMORY_LEVEL = 8,

    BASE64_BITS = 6,
    BASE64_MASK = 0x3F,
    BASE64_GROUP = 4,
    BASE64_LINE = 100,

    NUMBER_SIZE = sizeof "18446744073709551615",
    ESCAPE_SIZE = sizeof "\\u0000",
};

struct page_json {
    FILE *stream;
    bool needs_comma;

    uint8_t plain[BUFFER_SIZE];
    uint32_t plain_count;
    z_stream gzip;

    uint32_t bits; /* of which the lowest `bit_count` are still to be written */
    uint32_t bit_count;
    uint32_t column;
};

/* Base64 */

static void write_character(page_json_t *json, char character)
{
    if (json->column == BASE64_LINE) {
        (void)fputc('\n', json->stream);
        json->column = 0;
    }
    (void)fputc(character, json->stream);
    json->column++;
}

static void encode_bits(page_json_t *json, uint8_t bits, uint32_t count)
{
    static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    json->bits = json->bits << count | bits;
    json->bit_count += count;
    while (json->bit_count >= BASE64_BITS) {
        json->bit_count -= BASE64_BITS;
        write_character(json, DIGITS[json->bits >> json->bit_count & BASE64_MASK]);
    }
}

static void finish_encoding(page_json_t *json)
{
    if (json->bit_count != 0) {
        encode_bits(json, 0, BASE64_BITS - json->bit_count);
    }
    while (json->column % BASE64_GROUP != 0) {
        write_character(json, '=');
    }
    (void)fputc('\n', json->stream);
}

/* Gzip */

/* With an allocator that cannot fail, neither can zlib. */
static void *allocate(void *context, uInt count, uInt size)
{
    (void)context;
    return memory_new(count, size);
}

static void release(void *context, void *memory)
{
    (void)context;
    free(memory);
}

static void pack(page_json_t *json, int flush)
{
    uint8_t packed[BUFFER_SIZE];

    json->gzip.next_in = json->plain;
    json->gzip.avail_in = json->plain_count;
    do {
        json->gzip.next_out = packed;
        json->gzip.avail_out = sizeof packed;
        (void)deflate(&json->gzip, flush);
        for (size_t i = 0; i < sizeof packed - json->gzip.avail_out; i++) {
            encode_bits(json, packed[i], CHAR_BIT);
        }
    } while (json->gzip.avail_out == 0);
    json->gzip.next_out = NULL;
    json->plain_count = 0;
}

static void put_byte(page_json_t *json, char byte)
{
    if (json->plain_count == sizeof json->plain) {
        pack(json, Z_NO_FLUSH);
    }
    json->plain[json->plain_count++] = (uint8_t)byte;
}

static void put(page_json_t *json, const char *text)
{
    for (; *text != '\0'; text++) {
        put_byte(json, *text);
    }
}

page_json_t *page_json_start(FILE *stream)
{
    page_json_t *json = memory_new(1, sizeof *json);

    json->stream = stream;
    json->gzip.zalloc = allocate;
    json->gzip.zfree = release;
    (void)deflateInit2(&json->gzip, Z_DEFAULT_COMPRESSION, Z_DEFLATED, GZIP_WINDOW, MEMORY_LEVEL,
                       Z_DEFAULT_STRATEGY);
    return json;
}

void page_json_finish(page_json_t *json)
{
    pack(json, Z_FINISH);
    finish_encoding(json);
    (void)deflateEnd(&json->gzip);
    free(json);
}

/* JSON */

static void begin_value(page_json_t *json, const char *key, const char *opening)
{
    if (json->needs_comma) {
        put(json, ",");
    }
    if (key != NULL) {
        put(json, "\"");
        put(json, key);
        put(json, "\":");
    }
    put(json, opening);
    json->needs_comma = false;
}

static void end_value(page_json_t *json, const char *closing)
{
    put(json, closing);
    json->needs_comma = true;
}

void page_json_begin_object(page_json_t *json, const char *key)
{
    begin_value(json, key, "{");
}

void page_json_end_object(page_json_t *json)
{
    end_value(json, "}");
}

void page_json_begin_array(page_json_t *json, const char *key)
{
    begin_value(json, key, "[");
}

void page_json_end_array(page_json_t *json)
{
    end_value(json, "]");
}

void page_json_boolean(page_json_t *json, const char *key, bool value)
{
    begin_value(json, key, "");
    end_value(json, value ? "true" : "false");
}

void page_json_number(page_json_t *json, const char *key, uint64_t value)
{
    char digits[NUMBER_SIZE];

    (void)snprintf(digits, sizeof digits, "%" PRIu64, value);
    begin_value(json, key, "");
    end_value(json, digits);
}

void page_json_begin_text(page_json_t *json, const char *key)
{
    begin_value(json, key, "\"");
}

void page_json_add_text(page_json_t *json, const char *text)
{
    for (; *text != '\0'; text++) {
        const uint8_t byte = (uint8_t)*text;
        char escape[ESCAPE_SIZE];

        if (byte < ' ' || byte == '"' || byte == '\\') {
            (void)snprintf(escape, sizeof escape, "\\u%04X", byte);
            put(json, escape);
        } else {
            put_byte(json, *text);
        }
    }
}

void page_json_end_text(page_json_t *json)
{
    end_value(json, "\"");
}

void page_json_text(page_json_t *json, const char *key, const char *text)
{
    page_json_begin_text(json, key);
    page_json_add_text(json, text != NULL ? text : "");
    page_json_end_text(json);
}
