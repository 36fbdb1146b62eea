#include "support/text_file.h"

#include <stdlib.h>
#include <string.h>

#include "support/charset.h"
#include "support/input_limits.h"
#include "support/memory.h"

enum {
    CTRL_Z = 0x1A, /* ends a file on CP/M and DOS */
};

typedef struct {
    const char *bytes;
    size_t size;
    const char *encoding;
} byte_order_mark_t;

/* The mark of UTF-32LE starts with that of UTF-16LE, so it comes first. */
static const byte_order_mark_t BYTE_ORDER_MARKS[] = {
    {"\xFF\xFE\0\0", 4, "UTF-32LE"}, {"\0\0\xFE\xFF", 4, "UTF-32BE"}, {"\xFF\xFE", 2, "UTF-16LE"},
    {"\xFE\xFF", 2, "UTF-16BE"},     {"\xEF\xBB\xBF", 3, "UTF-8"},
};

/* The encodings of a file without a mark, strictest first. Any bytes are valid in the last. */
static const char *const UNMARKED_ENCODINGS[] = {"UTF-8", "WINDOWS-1252", "ISO-8859-1"};

typedef struct {
    const char *found;
    const char *plain; /* never longer */
} replacement_t;

static const replacement_t REPLACEMENTS[] = {
    {"\r\r\n", "\n"},  /* CR LF, written once more through a text-mode stream */
    {"\r\n", "\n"},    /* Windows */
    {"\r", "\n"},      /* classic Mac OS */
    {u8"\u00A0", " "}, /* no-break space */
    {u8"\u202F", " "}, /* narrow no-break space */
    {u8"\u200B", ""},  /* zero-width space */
    {u8"\uFEFF", ""},  /* byte order mark: at the start, and wherever files were joined */
};

static const byte_order_mark_t *find_byte_order_mark(const input_file_t *file)
{
    for (size_t i = 0; i < sizeof BYTE_ORDER_MARKS / sizeof *BYTE_ORDER_MARKS; i++) {
        const byte_order_mark_t *mark = &BYTE_ORDER_MARKS[i];

        if (file->size >= mark->size && memcmp(file->bytes, mark->bytes, mark->size) == 0) {
            return mark;
        }
    }
    return NULL;
}

static charset_result_t convert_unmarked(const input_file_t *file)
{
    charset_result_t result = {0};

    for (size_t i = 0; i < sizeof UNMARKED_ENCODINGS / sizeof *UNMARKED_ENCODINGS; i++) {
        free(result.text);
        result = charset_convert(UNMARKED_ENCODINGS[i], "UTF-8", file->bytes, file->size);
        if (result.outcome == CHARSET_CONVERTED) {
            break;
        }
    }
    return result;
}

static size_t size_before_ctrl_z(const void *contents, size_t size)
{
    const uint8_t *bytes = contents;

    while (size > 0 && bytes[size - 1] == CTRL_Z) {
        size--;
    }
    return size;
}

static const replacement_t *find_replacement(const char *text)
{
    for (size_t i = 0; i < sizeof REPLACEMENTS / sizeof *REPLACEMENTS; i++) {
        const char *found = REPLACEMENTS[i].found;

        if (*text == *found && strncmp(text, found, strlen(found)) == 0) {
            return &REPLACEMENTS[i];
        }
    }
    return NULL;
}

static void make_plain(char *text)
{
    char *out = text;

    while (*text != '\0') {
        const replacement_t *replacement = find_replacement(text);

        if (replacement == NULL) {
            *out++ = *text++;
            continue;
        }
        text += strlen(replacement->found);
        for (const char *plain = replacement->plain; *plain != '\0'; plain++) {
            *out++ = *plain;
        }
    }
    *out = '\0';
}

/* The number of the line on which plain text stops. */
static unsigned last_line(const char *text)
{
    unsigned line = 1;

    for (const char *end = strchr(text, '\n'); end != NULL; end = strchr(end + 1, '\n')) {
        line++;
    }
    return line;
}

static void split_lines(text_file_t *text)
{
    char *next = text->characters;

    text->lines = memory_new(last_line(next), sizeof *text->lines);
    while (*next != '\0') {
        text->lines[text->line_count++] = next;
        next += strcspn(next, "\n");
        if (*next == '\n') {
            *next++ = '\0';
        }
    }
}

static bool check_lines(const char *text, const char *path, sim_error_t *error)
{
    for (unsigned line = 1; *text != '\0'; line++) {
        const size_t length = strcspn(text, "\n");

        if (line > LIMIT_TEXT_LINES) {
            error_set(error, "the file has more than %d lines", LIMIT_TEXT_LINES);
            return error_locate(error, path, line);
        }
        if (length > (size_t)LIMIT_TEXT_LINE_MIB * MEBIBYTE) {
            error_set(error, "the line is longer than %d MiB", LIMIT_TEXT_LINE_MIB);
            return error_locate(error, path, line);
        }
        text += length + (text[length] == '\n' ? 1 : 0);
    }
    return true;
}

static bool check_converted(const charset_result_t *utf8, const byte_order_mark_t *mark,
                            sim_error_t *error)
{
    if (strlen(utf8->text) < utf8->length) {
        return error_set(error, "a NUL byte: this is not text, or it is UTF-16 without a byte "
                                "order mark; save it as UTF-8");
    }
    if (utf8->outcome == CHARSET_BAD_CHARACTER && mark != NULL) {
        return error_set(error, "the file starts as %s, but is cut short or damaged here",
                         mark->encoding);
    }
    if (utf8->outcome != CHARSET_CONVERTED) {
        return error_set(error, "the C library's iconv lacks this encoding; save it as UTF-8");
    }
    return true;
}

bool text_file_decode(text_file_t *text, const input_file_t *file, const char *path,
                      sim_error_t *error)
{
    const byte_order_mark_t *mark = find_byte_order_mark(file);
    charset_result_t utf8 = mark == NULL
                                ? convert_unmarked(file)
                                : charset_convert(mark->encoding, "UTF-8", file->bytes, file->size);
    bool valid = check_converted(&utf8, mark, error);

    utf8.text[size_before_ctrl_z(utf8.text, utf8.length)] = '\0';
    make_plain(utf8.text);
    *text = (text_file_t){.characters = utf8.text};
    if (!valid) {
        error_locate(error, path, last_line(utf8.text));
    }
    if (!valid || !check_lines(utf8.text, path, error)) {
        text_file_free(text);
        return false;
    }
    split_lines(text);
    return true;
}

bool text_file_read(text_file_t *text, const char *path, sim_error_t *error)
{
    input_file_t file;

    *text = (text_file_t){0};
    if (!input_file_read_up_to(&file, path, LIMIT_TEXT_MIB, error)) {
        return false;
    }
    bool decoded = text_file_decode(text, &file, path, error);
    input_file_free(&file);
    return decoded;
}

void text_file_free(text_file_t *text)
{
    free(text->lines);
    free(text->characters);
    *text = (text_file_t){0};
}

bool text_file_has_byte_order_mark(const input_file_t *file)
{
    return find_byte_order_mark(file) != NULL;
}

bool text_file_has_control_bytes(const input_file_t *file)
{
    size_t size = size_before_ctrl_z(file->bytes, file->size);

    for (size_t i = 0; i < size; i++) {
        uint8_t byte = file->bytes[i];
        bool is_layout = byte == '\t' || byte == '\n' || byte == '\f' || byte == '\r';

        if (byte < ' ' && !is_layout) {
            return true;
        }
    }
    return false;
}

bool text_file_is_utf8(const input_file_t *file)
{
    charset_result_t result = charset_convert("UTF-8", "UTF-8", file->bytes, file->size);

    free(result.text);
    return result.outcome == CHARSET_CONVERTED;
}
