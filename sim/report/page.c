#include "report/page.h"

#include <ctype.h>
#include <string.h>

#include "report/page_data.h"
#include "report/page_sources.h"

static const char LAMP_PREFIX[] = "lamps.";

/* Empty for a kind that has none. */
static const char *picture_of(const chan360_channel_kind_t *kind)
{
    for (const page_picture_t *picture = PAGE_PICTURES; picture->name != NULL; picture++) {
        if (strcmp(picture->name, guide_of(kind)->picture) == 0) {
            return picture->svg;
        }
    }
    return "";
}

static bool is_name_character(char character)
{
    return isalnum((unsigned char)character) || character == '_' || character == '.';
}

static bool has_name(const char *text, const char *name)
{
    for (const char *at = strstr(text, name); at != NULL; at = strstr(at + 1, name)) {
        const bool begins = at == text || !is_name_character(at[-1]);

        if (begins && !is_name_character(at[strlen(name)])) {
            return true;
        }
    }
    return false;
}

static bool is_lamp(const chan360_signal_t *signal)
{
    return strncmp(signal->name, LAMP_PREFIX, strlen(LAMP_PREFIX)) == 0;
}

static bool is_in_view(const chan360_channel_kind_t *kind, const chan360_signal_t *signal)
{
    for (const chan360_trace_t *shown = kind->view; shown->group != NULL; shown++) {
        if (strcmp(shown->signal, signal->name) == 0) {
            return true;
        }
    }
    return false;
}

bool page_shows(const chan360_channel_kind_t *kind, const chan360_signal_t *signal)
{
    return is_lamp(signal) || is_in_view(kind, signal) || has_name(picture_of(kind), signal->name);
}

static void write_row(page_json_t *json, const char *group, const char *signal)
{
    page_json_begin_object(json, NULL);
    page_json_text(json, "group", group);
    page_json_text(json, "signal", signal);
    page_json_end_object(json);
}

/* Rows that were asked for come first, and have no group. */
static void write_rows(page_json_t *json, const chan360_channel_kind_t *kind,
                       const chan360_signal_t *const *rows, size_t row_count)
{
    page_json_begin_array(json, "rows");
    for (size_t i = 0; i < row_count; i++) {
        write_row(json, NULL, rows[i]->name);
    }
    for (const chan360_trace_t *shown = kind->view; shown->group != NULL; shown++) {
        write_row(json, shown->group, shown->signal);
    }
    page_json_end_array(json);
}

static void write_lamps(page_json_t *json, const chan360_channel_kind_t *kind)
{
    page_json_begin_array(json, "lamps");
    for (size_t i = 0; i < chan360_signal_count(kind); i++) {
        const chan360_signal_t *signal = chan360_signal_at(kind, i);

        if (is_lamp(signal)) {
            page_json_text(json, NULL, signal->name);
        }
    }
    page_json_end_array(json);
}

void page_write(FILE *stream, const account_t *account, level_t level,
                const chan360_signal_t *const *rows, size_t row_count)
{
    const chan360_channel_kind_t *kind = account->guide->kind;

    (void)fputs(PAGE_BEFORE_PICTURE, stream);
    (void)fputs(picture_of(kind), stream);
    (void)fputs(PAGE_BEFORE_DATA, stream);

    page_json_t *json = page_json_start(stream);
    page_json_begin_object(json, NULL);
    page_json_number(json, "level", level);
    write_rows(json, kind, rows, row_count);
    write_lamps(json, kind);
    page_data_write(json, account);
    page_json_end_object(json);
    page_json_finish(json);

    (void)fputs(PAGE_AFTER_DATA, stream);
}
