#include "wave/input.h"

#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support/input_limits.h"
#include "support/memory.h"
#include "wave/converter.h"

enum {
    CHUNK_SIZE = 128 * 1024,
    PREVIEW_SIZE = 4096,
    UTF16_CHUNK_SIZE = CHUNK_SIZE / 2, /* as UTF-8 it grows by half at most */
    DELETE = 0x7F,
    CONTROL_Z = 0x1A,
};

static const char UTF8_MARK[] = "\xEF\xBB\xBF";

typedef struct {
    iconv_t converter;
    size_t length;
    char bytes[UTF16_CHUNK_SIZE];
} utf16_t;

struct wave_input {
    char *path;
    int fd;
    wave_converter_t converter;
    utf16_t *utf16; /* NULL: the text is bytes */

    char *buffer; /* has a NUL at `end` */
    size_t capacity;
    size_t next;
    size_t end;
    bool exhausted;

    uint64_t line;        /* of `next` */
    uint64_t latest_line; /* of the latest word or line */
    char separator;       /* the last one passed */

    bool failed;
    sim_error_t failure;
};

static size_t read_bytes(wave_input_t *input, char *bytes, size_t size)
{
    ssize_t count = 0;

    do {
        count = read(input->fd, bytes, size);
    } while (count < 0 && errno == EINTR);
    if (count < 0) {
        input->failed = true;
        error_set(&input->failure, "cannot read %s: %s", input->path, strerror(errno));
        return 0;
    }
    return (size_t)count;
}

static size_t read_utf16(wave_input_t *input, char *text, size_t size)
{
    utf16_t *utf16 = input->utf16;
    size_t room = size;

    while (room == size) {
        const size_t count =
            read_bytes(input, utf16->bytes + utf16->length, UTF16_CHUNK_SIZE - utf16->length);
        char *source = utf16->bytes;

        utf16->length += count;
        if (utf16->length == 0) {
            break;
        }
        (void)iconv(utf16->converter, &source, &utf16->length, &text, &room);
        memmove(utf16->bytes, source, utf16->length);
        if (room == size && count == 0) {
            input->failed = true;
            error_set(&input->failure, "%s:%" PRIu64 ": the UTF-16 text is damaged", input->path,
                      input->line);
            break;
        }
    }
    return size - room;
}

/* Moves what is not yet taken to the front, and reads more. Returns whether there was more. */
static bool refill(wave_input_t *input)
{
    const size_t kept = input->end - input->next;

    if (kept > (size_t)LIMIT_WAVE_PIECE_MIB * MEBIBYTE) {
        input->failed = true;
        error_set(&input->failure, "%s:%" PRIu64 ": a word or line is longer than %d MiB",
                  input->path, input->line, LIMIT_WAVE_PIECE_MIB);
    }
    if (input->exhausted || input->failed) {
        return false;
    }
    input->buffer = memory_reserve(input->buffer, &input->capacity, kept + CHUNK_SIZE + 1, 1);
    memmove(input->buffer, input->buffer + input->next, kept);

    char *room = input->buffer + kept;
    const size_t count = input->utf16 != NULL ? read_utf16(input, room, CHUNK_SIZE)
                                              : read_bytes(input, room, CHUNK_SIZE);
    input->next = 0;
    input->end = kept + count;
    input->buffer[input->end] = '\0';
    input->exhausted = count == 0;
    return count != 0;
}

const char *wave_input_preview(wave_input_t *input)
{
    while (input->end - input->next < PREVIEW_SIZE && refill(input)) {
    }
    return input->buffer + input->next;
}

static bool begins_with(wave_input_t *input, const char *mark)
{
    return strncmp(wave_input_preview(input), mark, strlen(mark)) == 0;
}

static void restart(wave_input_t *input)
{
    input->next = 0;
    input->end = 0;
    input->buffer[0] = '\0';
    input->exhausted = false;
}

/* Reads no more than a byte order mark takes, so that the rest is still in the file. */
static bool detect_utf16(wave_input_t *input, sim_error_t *error)
{
    char *mark = input->buffer;

    input->end = read_bytes(input, mark, 1);
    input->end += read_bytes(input, mark + input->end, 1);
    mark[input->end] = '\0';

    const bool little_endian = strcmp(mark, "\xFF\xFE") == 0;
    if (!little_endian && strcmp(mark, "\xFE\xFF") != 0) {
        return true;
    }

    iconv_t converter = iconv_open("UTF-8", little_endian ? "UTF-16LE" : "UTF-16BE");
    if ((intptr_t)converter == -1) {
        return error_set(error, "%s: the C library cannot convert UTF-16", input->path);
    }
    input->utf16 = memory_new(1, sizeof *input->utf16);
    input->utf16->converter = converter;
    restart(input);
    return true;
}

static bool find_text(wave_input_t *input, sim_error_t *error)
{
    if (!detect_utf16(input, error)) {
        return false;
    }

    const char *bytes = wave_input_preview(input);
    if (input->utf16 == NULL && wave_converter_find(&input->converter, bytes, input->end)) {
        close(input->fd);
        restart(input);
        if (!wave_converter_start(&input->converter, input->path, &input->fd, error)) {
            return false;
        }
    }
    if (begins_with(input, UTF8_MARK)) {
        input->next += strlen(UTF8_MARK);
    }
    return true;
}

wave_input_t *wave_input_open(const char *path, sim_error_t *error)
{
    const int fd = open(path, O_RDONLY | O_CLOEXEC);

    if (fd < 0) {
        error_set(error, "cannot read %s: %s", path, strerror(errno));
        return NULL;
    }

    wave_input_t *input = memory_new(1, sizeof *input);
    input->path = memory_printf("%s", path);
    input->fd = fd;
    input->line = 1;
    input->latest_line = 1;
    input->buffer = memory_reserve(NULL, &input->capacity, 2 * (size_t)CHUNK_SIZE, 1);
    if (!find_text(input, error)) {
        wave_input_close(input);
        return NULL;
    }
    return input;
}

void wave_input_close(wave_input_t *input)
{
    if (input->fd >= 0) {
        close(input->fd);
    }
    wave_converter_stop(&input->converter);
    if (input->utf16 != NULL) {
        iconv_close(input->utf16->converter);
    }
    free(input->utf16);
    free(input->buffer);
    free(input->path);
    free(input);
}

bool wave_input_is_session(const wave_input_t *input)
{
    return input->converter.format == WAVE_SIGROK_SESSION;
}

static bool ends_line(char character)
{
    return character == '\n' || character == '\r';
}

/* A NUL is no blank: a stretch of them is what a crash leaves in a file. */
static bool is_blank(char character)
{
    return character == ' ' || (character >= '\t' && character <= '\r') || character == CONTROL_Z;
}

static void pass_separator(wave_input_t *input)
{
    const char character = input->buffer[input->next++];

    if (character == '\r' || (character == '\n' && input->separator != '\r')) {
        input->line++;
    }
    input->separator = character;
}

static bool has_more(wave_input_t *input)
{
    return input->next < input->end || refill(input);
}

/* Takes the text up to a separator, and passes that. */
static inline bool take(wave_input_t *input, bool (*separates)(char), wave_text_t *piece)
{
    size_t length = 0;

    input->latest_line = input->line;
    do {
        const char *start = input->buffer + input->next;

        while (start[length] != '\0' && !separates(start[length])) {
            length++;
        }
    } while (input->next + length == input->end && refill(input));

    *piece = (wave_text_t){input->buffer + input->next, length};
    input->next += length;
    input->separator = '\0';
    if (input->next < input->end && piece->text[length] == '\0') {
        input->failed = true;
        error_set(&input->failure, "%s:%" PRIu64 ": a NUL byte: the file is damaged, or not text",
                  input->path, input->line);
    } else if (input->next < input->end) {
        pass_separator(input);
        piece->text[length] = '\0';
    }
    return !input->failed;
}

bool wave_input_word(wave_input_t *input, wave_text_t *word)
{
    while (has_more(input)) {
        if (!is_blank(input->buffer[input->next])) {
            return take(input, is_blank, word);
        }
        pass_separator(input);
    }
    return false;
}

bool wave_input_line(wave_input_t *input, wave_text_t *line)
{
    if (has_more(input) && input->separator == '\r' && input->buffer[input->next] == '\n') {
        pass_separator(input);
    }
    return has_more(input) && take(input, ends_line, line);
}

bool wave_input_at_line_end(const wave_input_t *input)
{
    return ends_line(input->separator);
}

bool wave_input_is_sound(wave_input_t *input, sim_error_t *error)
{
    if (!input->failed && input->exhausted) {
        input->failed = !wave_converter_finish(&input->converter, input->path, &input->failure);
    }
    if (input->failed) {
        *error = input->failure;
    }
    return !input->failed;
}

bool wave_input_fail(wave_input_t *input, sim_error_t *error, const char *format, ...)
{
    char cause[ERROR_TEXT_SIZE] = "";
    va_list arguments;

    if (!wave_input_is_sound(input, error)) {
        return false;
    }
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    return error_set(error, "%s:%" PRIu64 ": %s%s", input->path, input->latest_line, cause,
                     input->converter.format != WAVE_TEXT ? " (in the converted text)" : "");
}

void wave_input_make_printable(char *text)
{
    for (; *text != '\0'; text++) {
        if ((unsigned char)*text < ' ' || *text == DELETE) {
            *text = '?';
        }
    }
}
