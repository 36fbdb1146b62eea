#include "scenario/words.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

#define BLANKS " \t\f\v"

typedef struct {
    const char *in;
    char *out;
} scanner_t;

bool words_is_constant(const char *word, char type)
{
    return toupper((unsigned char)word[0]) == type && word[1] == '\'';
}

char *words_lower_case_copy(const char *text, size_t length)
{
    char *copy = memory_new(length + 1, 1);

    for (size_t i = 0; i < length; i++) {
        copy[i] = (char)tolower((unsigned char)text[i]);
    }
    return copy;
}

static bool ends_line(char character)
{
    return character == '\0' || character == '#';
}

static bool ends_word(char character)
{
    return ends_line(character) || strchr(BLANKS, character) != NULL;
}

static void copy(scanner_t *scanner, size_t length)
{
    memcpy(scanner->out, scanner->in, length);
    scanner->in += length;
    scanner->out += length;
}

static bool scan_constant(scanner_t *scanner, sim_error_t *error)
{
    const char *quote = strchr(scanner->in + strlen("C'"), '\'');

    while (quote != NULL && quote[1] == '\'') {
        quote = strchr(quote + strlen("''"), '\'');
    }
    if (quote == NULL) {
        return error_set(error, "the closing quote is missing from %s", scanner->in);
    }
    if (!ends_word(quote[1])) {
        return error_set(error, "a blank must follow the closing quote in %s ('' is a quote)",
                         scanner->in);
    }
    copy(scanner, (size_t)(quote - scanner->in) + 1);
    return true;
}

static bool scan_double_quotes(scanner_t *scanner, sim_error_t *error)
{
    const char *quote = strchr(scanner->in + 1, '"');

    if (quote == NULL) {
        return error_set(error, "the closing quote is missing from %s", scanner->in);
    }
    scanner->in++;
    copy(scanner, (size_t)(quote - scanner->in));
    scanner->in++;
    return true;
}

static bool scan_word(scanner_t *scanner, sim_error_t *error)
{
    const char *word = scanner->in;

    if (words_is_constant(word, 'C') || words_is_constant(word, 'F') ||
        words_is_constant(word, 'X')) {
        return scan_constant(scanner, error);
    }
    while (!ends_word(*scanner->in)) {
        if (*scanner->in != '"') {
            copy(scanner, 1);
        } else if (!scan_double_quotes(scanner, error)) {
            return false;
        }
    }
    return true;
}

bool words_split(words_t *words, const char *line, sim_error_t *error)
{
    /* Every word but the last gives up a blank for its NUL, so the line's size is enough. */
    *words = (words_t){.characters = memory_new(strlen(line) + 1, 1)};

    scanner_t scanner = {.in = line + strspn(line, BLANKS), .out = words->characters};
    size_t capacity = 0;

    while (!ends_line(*scanner.in)) {
        words->items =
            memory_reserve(words->items, &capacity, words->count + 1, sizeof *words->items);
        words->items[words->count++] = scanner.out;
        if (!scan_word(&scanner, error)) {
            words_free(words);
            return false;
        }
        *scanner.out++ = '\0';
        scanner.in += strspn(scanner.in, BLANKS);
    }
    return true;
}

void words_free(words_t *words)
{
    free(words->items);
    free(words->characters);
    *words = (words_t){0};
}
