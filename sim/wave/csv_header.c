/* What comes before the first row of levels in a CSV file: titles, sigrok's comments, and the names
 * and units of the columns. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "wave/csv.h"

enum {
    MAX_TITLE_LINES = 1000,
};

/* What follows the label, wherever that stands in the line, or NULL. */
static const char *after(const char *line, const char *label)
{
    const char *found = strstr(line, label);

    return found != NULL ? found + strlen(label) : NULL;
}

/* A spreadsheet may have put quotes round the comment, and empty cells after it. */
static bool read_comment(csv_header_t *header, const char *line)
{
    const char *rate = after(line, line[0] == 'M' ? "META samplerate: " : "Samplerate: ");
    const char *channels = after(line, "Channels (");
    const char *start = line + strspn(line, "\"");

    header->from_sigrok = header->from_sigrok || strstr(line, "libsigrok") != NULL;
    if (rate != NULL) {
        char *text = memory_printf("%.*s", (int)strcspn(rate, ",;\t\""), rate);

        (void)wave_time_parse_rate(text, &header->reader->sample_rate, header->error);
        free(text);
    } else if (channels != NULL && after(channels, "):") != NULL) {
        csv_row_split(&header->channels, after(channels, "):"), ',');
    }
    return rate != NULL || channels != NULL ||
           ((*start == ';' || *start == '#') && start[1] == ' ') ||
           strncmp(line, "FRAME-", strlen("FRAME-")) == 0;
}

/* Probes may be called 0, 1, 2 and so on, or x and z, so a row of values needs a 0 or a 1, and may
 * not count upwards. */
static bool is_values(const csv_row_t *row)
{
    bool has_digit_level = false;
    size_t counting = 0;

    for (size_t i = 0; i < row->count; i++) {
        const char *cell = row->cells[i];
        const char level = csv_cell_level(cell);

        if (!csv_cell_is_value(cell)) {
            return false;
        }
        has_digit_level = has_digit_level || level == '0' || level == '1';
        counting += strlen(cell) == 1 && (size_t)cell[0] == '0' + i ? 1 : 0;
    }
    return (has_digit_level || (row->count > 1 && isdigit((unsigned char)row->cells[0][0]))) &&
           counting <= 2;
}

static bool begins_with_number(const char *cell)
{
    wave_time_t number = 0;

    return wave_time_scan(cell, 1, &number) != NULL;
}

static size_t count_values(const csv_row_t *row)
{
    size_t count = 0;

    for (size_t i = 0; i < row->count; i++) {
        count += csv_cell_is_value(row->cells[i]) ? 1 : 0;
    }
    return count;
}

/* The count of cells if none names a time. */
static size_t find_time(const csv_row_t *row, wave_time_t *unit)
{
    size_t column = 0;

    while (column < row->count && !csv_is_time(row->cells[column], unit)) {
        column++;
    }
    return column;
}

/* Whether the lines that follow have a row of names before any with two values. */
static bool names_follow(const csv_header_t *header)
{
    const char *rest = wave_input_preview(header->reader->input);
    csv_row_t row = {0};
    bool has_names = false;
    bool has_values = false;

    while (!has_names && !has_values && strpbrk(rest, "\r\n") != NULL) {
        const size_t length = strcspn(rest, "\r\n");
        char *line = memory_printf("%.*s", (int)length, rest);
        wave_time_t unit = 0;

        csv_row_split(&row, line, csv_line_separator(line));
        free(line);
        rest += length + 1;
        if (row.count > 1) {
            const bool has_time = find_time(&row, &unit) < row.count;

            has_names = count_values(&row) == 0 || (has_time && !csv_cell_is_value(row.cells[0]));
            has_values = count_values(&row) > 1;
        }
    }
    csv_row_free(&row);
    return has_names;
}

/* A line under a row of names that has a number at either end is meant as values, even if it is
 * garbled or has remarks. But "Time,12:30" and "Channels,2" are titles if the real names follow. */
static bool is_meant_as_values(const csv_header_t *header)
{
    const csv_row_t *row = &header->csv->row;
    const csv_row_t *names = &header->names;
    wave_time_t unit = 0;
    const bool is_under_names = find_time(names, &unit) < names->count ||
                                (header->reader->sample_rate != 0 && header->heading != NULL);

    if (!is_under_names || row->count < 2 || row->count > names->count) {
        return false;
    }
    if (begins_with_number(row->cells[0])) {
        return count_values(row) > 1 || !names_follow(header);
    }
    return begins_with_number(row->cells[row->count - 1]) && !names_follow(header);
}

/* "s,V,V" or "[ms]" under the names. It may leave out a unit of time that the name has. */
static bool read_units(csv_header_t *header)
{
    const csv_row_t *row = &header->csv->row;
    wave_time_t named = 0;
    const size_t column = find_time(&header->names, &named);

    if (column == header->names.count || row->count > header->names.count ||
        count_values(row) != 0 || strchr(header->heading, ':') != NULL) {
        return false;
    }

    const char *cell = column < row->count ? row->cells[column] : "";
    const char *start = cell + strspn(cell, "[(");
    char *symbol = memory_printf("%.*s", (int)strcspn(start, "])"), start);
    const wave_time_t unit = csv_unit_named(symbol);

    free(symbol);
    header->unit = unit != 0 ? unit : header->unit;
    return unit != 0 || (named != 0 && *cell == '\0');
}

/* Whether the row repeats the probes that sigrok's comment lists, which may be called 0 and 1. */
static bool names_the_channels(const csv_header_t *header)
{
    const csv_row_t *row = &header->csv->row;
    bool matches = header->heading == NULL && row->count == header->channels.count;

    for (size_t i = 0; matches && i < row->count; i++) {
        matches = strcmp(row->cells[i], header->channels.cells[i]) == 0;
    }
    return matches;
}

/* The names tell the separator best, since a remark may have any other in it. */
static void split_with_heading(csv_header_t *header, const char *line)
{
    csv_t *csv = header->csv;
    const char *heading = header->heading != NULL ? header->heading : "";
    const char above = csv_line_separator(heading);

    csv->separator = csv_line_separator(line);
    if (csv_line_has(heading, above) && csv_line_has(line, above)) {
        csv->separator = above;
    }
    csv_row_split(&csv->row, line, csv->separator);
    csv_row_split(&header->names, heading, csv->separator);
}

static bool is_surely_a_sample(const csv_header_t *header)
{
    const csv_row_t *row = &header->csv->row;

    if (header->heading != NULL || header->channels.count != 0 || row->count != 2 ||
        strcmp(row->cells[0], "0") != 0 || strcmp(row->cells[1], "1") != 0) {
        return true;
    }
    return wave_input_fail(header->reader->input, header->error,
                           "0 and 1 may be names or a sample; begin with a row of names such as "
                           "D0,D1");
}

static bool find_first_row(csv_header_t *header)
{
    wave_input_t *input = header->reader->input;
    csv_t *csv = header->csv;

    for (unsigned count = 0; count < MAX_TITLE_LINES && csv_line_read(&csv->line, input); count++) {
        if (read_comment(header, csv->line.text)) {
            continue;
        }

        char *line = memory_printf("%s", csv->line.text); /* looking ahead moves the input's */
        split_with_heading(header, line);
        if (!names_the_channels(header) && (is_values(&csv->row) || is_meant_as_values(header))) {
            free(line);
            return is_surely_a_sample(header);
        }
        if (csv->row.count == 0 || read_units(header)) {
            free(line);
        } else {
            free(header->heading);
            header->heading = line;
            header->unit = 0;
        }
    }
    return csv_line_is_sound(&csv->line, input, header->error) &&
           wave_input_fail(input, header->error,
                           "no row of logic levels has come: this is not a waveform in VCD, FST, "
                           "sigrok's format or CSV");
}

bool csv_read_header(wave_reader_t *reader, csv_t *csv, sim_error_t *error)
{
    csv_header_t header = {.reader = reader, .csv = csv, .error = error};
    const bool valid = find_first_row(&header) && csv_declare_columns(&header);

    free(header.heading);
    csv_row_free(&header.names);
    csv_row_free(&header.channels);
    return valid;
}
