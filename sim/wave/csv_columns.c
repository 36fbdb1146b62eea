/* What the columns of a CSV file are: the clock, probes, remarks, and what sigrok adds. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/input_limits.h"
#include "support/memory.h"
#include "wave/csv.h"

enum {
    DECIMAL = 10,
    THOUSAND = 1000,
    SIGROK_EXTRA_DIGITS = 2,
};

static const struct {
    const char *word;
    const char *symbol;
} UNIT_WORDS[] = {
    {"seconds", "s"},      {"sec", "s"},          {"milliseconds", "ms"}, {"microseconds", "us"},
    {"nanoseconds", "ns"}, {"picoseconds", "ps"}, {"femtoseconds", "fs"}, {"\xB5s", "us"},
};

typedef struct {
    bool has_time;
    bool has_trigger;
} extras_t;

wave_time_t csv_unit_named(const char *name)
{
    for (size_t i = 0; i < sizeof UNIT_WORDS / sizeof UNIT_WORDS[0]; i++) {
        if (strcasecmp(name, UNIT_WORDS[i].word) == 0) {
            return wave_time_unit(UNIT_WORDS[i].symbol);
        }
    }
    return wave_time_unit(name);
}

bool csv_is_time(const char *name, wave_time_t *unit)
{
    const size_t length = strcspn(name, " _[(/");
    char *word = memory_printf("%.*s", (int)length, name);
    const bool named = strcasecmp(word, "time") == 0 || strcasecmp(word, "timestamp") == 0;
    const char *rest = name + length + strspn(name + length, " _[(/");
    char *symbol = memory_printf("%.*s", (int)strcspn(rest, "])"), rest);

    *unit = csv_unit_named(named ? symbol : name);

    const bool found = named ? *unit != 0 || *rest == '\0' : *unit != 0 && length > strlen("ms");
    free(symbol);
    free(word);
    return found;
}

static bool is_sample_number(const char *name)
{
    return strcasecmp(name, "sample") == 0 || strcasecmp(name, "samples") == 0 ||
           strcasecmp(name, "sample number") == 0;
}

/* sigrok counts time in the first of s, ms, us and so on of which a sample takes at least one.
 * Version 0.5 adds a whole number of them for each sample, the first too, so its times drift.
 * Without its comment, that first time and the bare heading are the signs of it. */
static void recognise_sigroks_times(const csv_header_t *header)
{
    csv_t *csv = header->csv;
    const wave_time_t rate = header->reader->sample_rate;
    const char *name = csv->columns[0].name;
    wave_time_t per_second = 1;
    wave_time_t first = 0;

    while (per_second < rate) {
        per_second *= THOUSAND;
    }

    const bool has_its_heading = (strcmp(name, "Time") == 0 && csv->step == 0) ||
                                 csv_unit_named(name) == WAVE_S / per_second;
    if (!header->from_sigrok && !has_its_heading) {
        return;
    }
    if (csv_cell_number(csv->row.cells[0], THOUSAND, &first) &&
        first == per_second / rate * THOUSAND) {
        csv->clock = CSV_BY_SAMPLE;
        csv->step = per_second / rate;
        csv->first_sample = 1;
    } else if (csv->step == 0 && header->from_sigrok) {
        csv->step = WAVE_S / per_second;
    }
}

static bool take_row_of_units(const csv_header_t *header)
{
    csv_t *csv = header->csv;

    if (header->unit != 0 && csv->step != 0 && header->unit != csv->step) {
        return wave_input_fail(header->reader->input, header->error,
                               "the column '%.40s' has another unit under its name",
                               csv->columns[csv->time_column].name);
    }
    csv->step = header->unit != 0 ? header->unit : csv->step;
    return true;
}

static bool choose_clock(csv_header_t *header)
{
    csv_t *csv = header->csv;
    const bool has_rate = header->reader->sample_rate != 0;

    for (size_t i = 0; i < csv->column_count && csv->clock != CSV_BY_SECONDS; i++) {
        if (csv_is_time(csv->columns[i].name, &csv->step)) {
            csv->clock = CSV_BY_SECONDS;
            csv->time_column = i;
        } else if (is_sample_number(csv->columns[i].name)) {
            csv->clock = CSV_BY_SAMPLE;
            csv->time_column = i;
        }
    }
    if (!take_row_of_units(header)) {
        return false;
    }
    if (csv->clock == CSV_BY_SAMPLE) {
        csv->step = 1;
    } else if (csv->clock == CSV_BY_SECONDS && has_rate) {
        recognise_sigroks_times(header);
    }
    csv->step = csv->step != 0 ? csv->step : WAVE_S;
    return csv->clock == CSV_BY_SECONDS || has_rate ||
           wave_input_fail(header->reader->input, header->error,
                           "there is no column such as \"Time [s]\", and no sample rate: give one "
                           "with --sample-rate");
}

/* The unit in which sigrok writes VCD, so that its two forms of one capture round alike. */
static wave_time_t unit_for_samples(uint64_t rate)
{
    wave_time_t per_second = 1;

    while (per_second < rate) {
        per_second *= DECIMAL;
    }
    for (int i = 0; i < SIGROK_EXTRA_DIGITS && per_second % rate != 0; i++) {
        per_second *= DECIMAL;
    }
    return WAVE_S / per_second;
}

/* Whether the first cell of this row or of one soon after is too large for a level. */
static bool first_column_counts(const csv_header_t *header)
{
    const char *line = wave_input_preview(header->reader->input);
    bool counts = csv_cell_level(header->csv->row.cells[0]) == '\0';

    for (; !counts && *line != '\0'; line += strspn(line, "\r\n")) {
        counts = strtol(line, NULL, DECIMAL) > 1;
        line += strcspn(line, "\r\n");
    }
    return counts;
}

/* sigrok may put a time before the probes, and a mark for its trigger after them. */
static extras_t find_extras(const csv_header_t *header)
{
    const csv_row_t *names = &header->names;
    const size_t columns = header->csv->column_count;
    const size_t channels = header->channels.count;
    const size_t surplus = channels != 0 && columns > channels ? columns - channels : 0;
    wave_time_t unit = 0;
    extras_t extras = {0};

    if (names->count == 0) {
        extras.has_time = surplus > 1 || (surplus == 1 && first_column_counts(header));
        extras.has_trigger = surplus > (extras.has_time ? 1 : 0);
        return extras;
    }
    extras.has_time = csv_is_time(names->cells[0], &unit) || is_sample_number(names->cells[0]) ||
                      (surplus != 0 && names->cells[0][0] == '\0');
    if (columns > 1 && strcmp(names->cells[columns - 1], "Trigger") == 0) {
        extras.has_trigger =
            surplus > (extras.has_time ? 1 : 0) || strcmp(names->cells[columns - 2], "logic") == 0;
    }
    return extras;
}

/* sigrok heads a column "logic" or with an analogue unit, unless it is asked for names. */
static char *name_of_column(const csv_header_t *header, extras_t extras, size_t index)
{
    const csv_row_t *channels = &header->channels;
    const char *heading = header->names.count != 0 ? header->names.cells[index] : "";
    const size_t before = extras.has_time ? 1 : 0;

    if (*heading != '\0' && strcmp(heading, "logic") != 0) {
        return memory_printf("%s", heading);
    }
    if (index < before) {
        return memory_printf("time");
    }
    if (index - before < channels->count) {
        return memory_printf("%s", channels->cells[index - before]);
    }
    return memory_printf("D%zu", index - before);
}

bool csv_declare_columns(csv_header_t *header)
{
    wave_reader_t *reader = header->reader;
    csv_t *csv = header->csv;
    bool has_probe = false;

    if (header->names.count > LIMIT_CSV_COLUMNS || csv->row.count > LIMIT_CSV_COLUMNS) {
        return wave_input_fail(reader->input, header->error, "the table has more than %d columns",
                               LIMIT_CSV_COLUMNS);
    }
    csv->column_count = header->names.count != 0 ? header->names.count : csv->row.count;
    csv->columns = memory_new(csv->column_count, sizeof *csv->columns);

    const extras_t extras = find_extras(header);
    for (size_t i = 0; i < csv->column_count; i++) {
        csv->columns[i].name = name_of_column(header, extras, i);
    }
    if (!choose_clock(header)) {
        return false;
    }
    reader->unit = csv->clock == CSV_BY_SECONDS ? WAVE_PS : unit_for_samples(reader->sample_rate);
    for (size_t i = 0; i < csv->column_count; i++) {
        csv_column_t *column = &csv->columns[i];
        const bool is_clock = csv->clock != CSV_BY_ROW && i == csv->time_column;
        const bool is_trigger = extras.has_trigger && i + 1 == csv->column_count;
        const char *cell = i < csv->row.count ? csv->row.cells[i] : "";
        const bool is_unnamed = header->names.count != 0 && header->names.cells[i][0] == '\0';
        const bool is_other = is_clock || is_trigger || is_unnamed ||
                              is_sample_number(column->name) || strcmp(column->name, "V DC") == 0;

        column->source = CSV_NO_SOURCE;
        column->is_remarks = !is_other && !csv_cell_is_value(cell);
        if (!is_other && !column->is_remarks) {
            column->source = wave_signals_add_source(reader->signals, 1);
            wave_signals_declare(reader->signals, column->source, "", column->name, false);
            has_probe = true;
        }
    }
    return has_probe || wave_input_fail(reader->input, header->error,
                                        "no column of the first row has a logic level: 0, 1 or X");
}
