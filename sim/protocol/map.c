#include "protocol/map.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/memory.h"
#include "support/text_file.h"
#include "wave/input.h"

#define BLANKS " \t"

static const struct {
    const char *name;
    line_t line;
} SHORT_NAMES[] = {
    {"bus_out_p", BUS_OUT_PARITY},     {"bus_in_p", BUS_IN_PARITY},
    {"bus_1_out_p", BUS_1_OUT_PARITY}, {"bus_1_in_p", BUS_1_IN_PARITY},
    {"mark_out_p", MARK_OUT_PARITY},   {"mark_in_p", MARK_IN_PARITY},
};

/* What follows the prefix, or NULL. Letter case and the gaps between words do not count. */
static const char *after_name(const char *text, const char *prefix)
{
    static const char GAPS[] = "_- ";

    for (;; text++, prefix++) {
        text += strspn(text, GAPS);
        prefix += strspn(prefix, GAPS);
        if (*prefix == '\0') {
            return text;
        }
        if (tolower((unsigned char)*text) != *prefix) {
            return NULL;
        }
    }
}

bool map_find_contact(const char *name, contact_t *contact)
{
    for (line_t line = 0; line < LINE_COUNT; line++) {
        const char *rest = after_name(name, line_name(line));
        const bool is_bus = line_is_bus(line);

        if (rest == NULL) {
            continue;
        }
        if (*rest == '\0' || strcasecmp(rest, "i") == 0 || strcasecmp(rest, "o") == 0) {
            *contact = (contact_t){line, is_bus ? WHOLE_BUS : 0};
            return true;
        }
        if (is_bus && rest[0] >= '0' && rest[0] < '0' + CHAR_BIT && rest[1] == '\0') {
            *contact = (contact_t){line, rest[0] - '0'};
            return true;
        }
    }
    for (size_t i = 0; i < sizeof SHORT_NAMES / sizeof SHORT_NAMES[0]; i++) {
        const char *rest = after_name(name, SHORT_NAMES[i].name);

        if (rest != NULL && *rest == '\0') {
            *contact = (contact_t){SHORT_NAMES[i].line, 0};
            return true;
        }
    }
    return false;
}

static char *trim(char *text, const char *characters)
{
    size_t length = strlen(text);

    while (length > 0 && strchr(characters, text[length - 1]) != NULL) {
        text[--length] = '\0';
    }
    return text + strspn(text, characters);
}

/* The first of the characters that is not in quotes, or the end. */
static char *find_unquoted(char *text, const char *characters)
{
    for (bool quoted = false; *text != '\0'; text++) {
        quoted = quoted != (*text == '"');
        if (!quoted && strchr(characters, *text) != NULL) {
            break;
        }
    }
    return text;
}

/* Takes "not", "!" or "~" off the front, and quotes off both ends. */
static char *take_inversion(char *name, bool *inverted)
{
    const size_t word = strlen("not ");

    name = trim(name, BLANKS "\"");
    if (*name == '!' || *name == '~' || strncasecmp(name, "not ", word) == 0) {
        *inverted = !*inverted;
        name += isalpha((unsigned char)*name) ? word : 1;
    }
    return trim(name, BLANKS "\"");
}

static bool overlaps(contact_t a, contact_t b)
{
    return a.line == b.line && (a.bit == b.bit || a.bit == WHOLE_BUS || b.bit == WHOLE_BUS);
}

static bool refuse_contact(const char *name, sim_error_t *error)
{
    if (strchr(name, '[') != NULL) {
        return error_set(error,
                         "'%s' could count from either end: write bus_in_0 for the most "
                         "significant bit, as IBM does",
                         name);
    }
    return error_set(error,
                     "'%s' is not a line of the interface, such as select_out, bus_in_0 or "
                     "bus_in_parity",
                     name);
}

static bool add_entry(map_t *map, char *text, unsigned line, sim_error_t *error)
{
    char *separator = find_unquoted(text, "=,;\t");
    map_entry_t entry = {.line = line};

    if (*separator == '\0') {
        separator = find_unquoted(text, " ");
    }
    if (*separator == '\0') {
        return error_set(error, "write a probe and its line, such as: D0 = select_out");
    }
    *separator = '\0';

    const char *probe = take_inversion(text, &entry.inverted);
    const char *name = take_inversion(trim(separator + 1, BLANKS "=,;"), &entry.inverted);
    if (!map_find_contact(name, &entry.contact)) {
        if (!map_find_contact(probe, &entry.contact)) {
            return refuse_contact(name, error);
        }
        probe = name;
    }
    for (size_t i = 0; i < map->count; i++) {
        if (overlaps(map->entries[i].contact, entry.contact)) {
            return error_set(error, "%s already has a probe, on line %u",
                             line_name(entry.contact.line), map->entries[i].line);
        }
    }
    entry.probe = memory_printf("%s", probe);
    map->entries = memory_reserve(map->entries, &map->capacity, map->count + 1, sizeof entry);
    map->entries[map->count++] = entry;
    return true;
}

bool map_read(map_t *map, const char *path, sim_error_t *error)
{
    text_file_t file;
    bool valid = true;

    *map = (map_t){.path = path};
    if (!text_file_read(&file, path, error)) {
        return false;
    }
    for (unsigned line = 1; valid && line <= file.line_count; line++) {
        char *text = file.lines[line - 1];

        *find_unquoted(text, "#") = '\0';
        text = trim(text, BLANKS ",;");
        if (*text != '\0' && !add_entry(map, text, line, error)) {
            wave_input_make_printable(error->text);
            valid = error_locate(error, path, line);
        }
    }
    text_file_free(&file);
    return valid && (map->count != 0 || error_set(error, "%s: the map names no probe", path));
}

void map_free(map_t *map)
{
    for (size_t i = 0; i < map->count; i++) {
        free(map->entries[i].probe);
    }
    free(map->entries);
}
