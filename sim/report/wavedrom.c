/* A timing diagram as WaveJSON, for WaveDrom. That draws in equal columns, so each time at which
 * something changes begins a column, and further ones are put in where words need the room. */
#include <assert.h>
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "report/diagram.h"
#include "report/svg_text.h"
#include "report/words.h"
#include "support/memory.h"
#include "support/quantity.h"

enum {
    COLUMN_WIDTH = 40, /* WaveDrom's, and its font's size */
    FONT_SIZE = 14,
    BOX_ENDS = 12,
    COLUMNS_PER_TIME = 2, /* that a time takes on the axis */
    LETTERS_THAT_FIT = 12,
    LETTERS_PER_BLANK = 3,
    TWO_BYTE_LEAD = 0xC0, /* of UTF-8 */
    CONTINUATION = 0x80,
    CONTINUATION_BITS = 6,
};

/* A node is one character, which WaveDrom shows unless it is a capital. Beyond the last of these,
 * further arrows are left out. */
static const struct {
    unsigned first;
    unsigned last;
} CAPITALS[] = {{'A', 'Z'}, {0x391, 0x3A1}, {0x400, 0x42F}, {0x531, 0x556}};

typedef struct {
    uint64_t time_ns;
    bool is_gap;  /* it stands for the time before the next one */
    size_t first; /* its columns */
    size_t count;
} moment_t;

typedef struct {
    const diagram_t *diagram;
    moment_t *moments;
    size_t count;
    size_t capacity;
    size_t columns;
    unsigned *nodes; /* for each row and column, with a spare row for each measure; 0: none */
    unsigned node_count;
} sheet_t;

/* WaveDrom takes <b> and its like for styles, unless something invisible follows the <. */
static json_t *plain_text(const char *text)
{
    static const char BROKEN_BRACKET[] = "<\xE2\x81\xA0";
    char *plain = memory_new(strlen(text) + 1, strlen(BROKEN_BRACKET));
    char *end = plain;

    for (; *text != '\0'; text++) {
        if (*text == '<') {
            end = stpcpy(end, BROKEN_BRACKET);
        } else {
            *end++ = *text;
        }
    }

    json_t *string = json_string(plain);
    free(plain);
    return string;
}

/* Columns */

static void add_moment(sheet_t *sheet, uint64_t time_ns, bool is_gap)
{
    sheet->moments =
        memory_reserve(sheet->moments, &sheet->capacity, sheet->count + 1, sizeof(moment_t));
    sheet->moments[sheet->count++] = (moment_t){time_ns, is_gap, .count = 1};
}

/* Lowers `next_ns` to the first edge or end of a measure after a time, if one comes by then. */
static bool has_moment(const diagram_t *diagram, uint64_t time_ns, uint64_t *next_ns)
{
    const times_t *edges = &diagram->timeline.edges;
    const size_t edge = times_first_after(edges, time_ns);
    const uint64_t limit_ns = *next_ns;
    bool found = edge < edges->count && edges->ns[edge] <= limit_ns;

    *next_ns = found ? edges->ns[edge] : limit_ns;
    for (size_t i = 0; i < 2 * diagram->measure_count; i++) {
        const measure_t *measure = diagram->measures[i / 2];
        const uint64_t end_ns = i % 2 == 0 ? measure->from_ns : measure->to_ns;

        if (end_ns > time_ns && end_ns <= *next_ns) {
            *next_ns = end_ns;
            found = true;
        }
    }
    return found;
}

static void list_moments(sheet_t *sheet)
{
    const timeline_t *timeline = &sheet->diagram->timeline;

    for (size_t i = 0; i < timeline->count; i++) {
        const stretch_t *stretch = &timeline->stretches[i];
        uint64_t time_ns = stretch->from_ns;
        uint64_t next_ns = stretch->to_ns;

        add_moment(sheet, time_ns, false);
        while (has_moment(sheet->diagram, time_ns, &next_ns)) {
            time_ns = next_ns;
            next_ns = stretch->to_ns;
            add_moment(sheet, time_ns, false);
        }
        if (i + 1 < timeline->count) {
            add_moment(sheet, time_ns, true);
        }
    }
}

static size_t moment_at(const sheet_t *sheet, uint64_t time_ns)
{
    size_t index = 0;

    while (index + 1 < sheet->count && sheet->moments[index].time_ns < time_ns) {
        index++;
    }
    return index;
}

/* Widens the moments from `first` to before `end` until these words fit in them. */
static void make_room(sheet_t *sheet, size_t first, size_t end, const char *text)
{
    const size_t needed = (size_t)(svg_text_width(text, FONT_SIZE) + BOX_ENDS) / COLUMN_WIDTH + 1;
    size_t columns = 0;

    for (size_t i = first; i < end; i++) {
        columns += sheet->moments[i].count;
    }
    if (columns < needed && first < end) {
        sheet->moments[end - 1].count += needed - columns;
    }
}

static size_t index_at(const sheet_t *sheet, size_t row, size_t moment)
{
    return track_index_at(sheet->diagram->rows[row], sheet->moments[moment].time_ns);
}

static void count_columns(sheet_t *sheet)
{
    const diagram_t *diagram = sheet->diagram;

    for (size_t row = 0; row < diagram->row_count; row++) {
        for (size_t first = 0, end = 1;
             diagram->rows[row]->signal->width > 1 && end <= sheet->count; end++) {
            const size_t index = index_at(sheet, row, first);

            if (end == sheet->count || index_at(sheet, row, end) != index) {
                if (!diagram_is_at_rest(diagram->rows[row], index)) {
                    make_room(sheet, first, end, diagram_full_value(diagram, row, index).text);
                }
                first = end;
            }
        }
    }
    for (size_t i = 0; i < sheet->count; i++) {
        sheet->moments[i].first = sheet->columns;
        sheet->columns += sheet->moments[i].count;
    }
}

/* Nodes */

/* Returns 0 if there are no more. */
static unsigned node_at(sheet_t *sheet, point_t point)
{
    assert(sheet->moments != NULL);

    const size_t column = sheet->moments[moment_at(sheet, point.time_ns)].first;
    unsigned *node = &sheet->nodes[point.row * sheet->columns + column];
    unsigned index = sheet->node_count;

    for (size_t i = 0; *node == 0 && i < sizeof CAPITALS / sizeof CAPITALS[0]; i++) {
        if (index <= CAPITALS[i].last - CAPITALS[i].first) {
            *node = CAPITALS[i].first + index;
            sheet->node_count++;
        }
        index -= CAPITALS[i].last - CAPITALS[i].first + 1;
    }
    return *node;
}

static char *put_node(char *end, unsigned node)
{
    if (node >= CONTINUATION) {
        *end++ = (char)(TWO_BYTE_LEAD | node >> CONTINUATION_BITS);
        node = CONTINUATION | (node & ((1U << CONTINUATION_BITS) - 1));
    }
    *end++ = (char)(node != 0 ? node : '.');
    return end;
}

static void add_edge(sheet_t *sheet, json_t *edges, arrow_t arrow, const char *shape)
{
    const unsigned from = node_at(sheet, arrow.cause);
    const unsigned to = node_at(sheet, arrow.effect);
    phrase_t edge = {""};

    if (from != 0 && to != 0) {
        put_node(stpcpy(put_node(edge.text, from), shape), to);
        json_array_append_new(edges, json_string(edge.text));
    }
}

static json_t *list_edges(sheet_t *sheet)
{
    const diagram_t *diagram = sheet->diagram;
    json_t *edges = json_array();

    for (size_t i = 0; i < diagram->measure_count; i++) {
        const size_t row = diagram->row_count + i;
        const measure_t *measure = diagram->measures[i];

        add_edge(sheet, edges, (arrow_t){{row, measure->from_ns}, {row, measure->to_ns}}, "<->");
    }
    for (size_t i = 0; i < diagram->arrow_count; i++) {
        add_edge(sheet, edges, diagram->arrows[i], "~>");
    }
    return edges;
}

static json_t *node_text(const sheet_t *sheet, size_t row)
{
    char *text = memory_new(sheet->columns + 1, sizeof "A");
    char *end = text;

    for (size_t column = 0; column < sheet->columns; column++) {
        end = put_node(end, sheet->nodes[row * sheet->columns + column]);
    }

    json_t *string = json_string(text);
    free(text);
    return string;
}

/* Rows */

/* WaveDrom leaves a name too little room, and cuts a long one off unless it begins with blanks. It
 * gives an ordinary space no width. */
static json_t *row_name(const char *name)
{
    static const char NO_BREAK_SPACE[] = "\xC2\xA0";
    const size_t length = strlen(name);
    char *padded = memory_new(length + 1, sizeof NO_BREAK_SPACE);
    char *end = padded;

    for (size_t fitted = LETTERS_THAT_FIT; fitted < length; fitted += LETTERS_PER_BLANK) {
        end = stpcpy(end, NO_BREAK_SPACE);
    }
    (void)stpcpy(end, name);

    json_t *text = plain_text(padded);
    free(padded);
    return text;
}

static char wave_symbol(const track_t *track, size_t index)
{
    if (track->signal->width == 1) {
        return track->changes[index].value != 0 ? '1' : '0';
    }
    return diagram_is_at_rest(track, index) ? 'z' : '3';
}

static json_t *signal_of(const sheet_t *sheet, size_t row)
{
    const diagram_t *diagram = sheet->diagram;
    const track_t *track = diagram->rows[row];
    char *wave = memory_new(sheet->columns + 1, sizeof *wave);
    json_t *data = json_array();
    char level = 0;

    memset(wave, '.', sheet->columns);
    for (size_t i = 0; i < sheet->count; i++) {
        const size_t index = index_at(sheet, row, i);
        const char symbol = wave_symbol(track, index);

        if (sheet->moments[i].is_gap) {
            wave[sheet->moments[i].first] = '|';
        } else if (symbol == '3' && (i == 0 || index != index_at(sheet, row, i - 1))) {
            wave[sheet->moments[i].first] = symbol;
            json_array_append_new(data, plain_text(diagram_full_value(diagram, row, index).text));
        } else if (symbol != level) {
            wave[sheet->moments[i].first] = symbol;
        }
        level = symbol;
    }

    json_t *signal = json_pack("{sosssoso}", "name", row_name(diagram_label(diagram, row)), "wave",
                               wave, "data", data, "node", node_text(sheet, row));
    free(wave);
    return signal;
}

static json_t *list_signals(const sheet_t *sheet)
{
    const diagram_t *diagram = sheet->diagram;
    json_t *signals = json_array();

    for (size_t row = 0; row < diagram->row_count; row++) {
        json_array_append_new(signals, signal_of(sheet, row));
    }
    for (size_t i = 0; i < diagram->measure_count; i++) {
        const phrase_t text = diagram_measure_words(diagram->measures[i]);
        json_t *name = row_name(text.text);

        json_array_append_new(signals, json_pack("{soso}", "name", name, "node",
                                                 node_text(sheet, diagram->row_count + i)));
    }
    return signals;
}

/* A word for the left side of each column. WaveDrom adds one of its own after the last blank. */
static json_t *list_times(const sheet_t *sheet)
{
    char *text = memory_new(sheet->columns + 2, QUANTITY_TIME_TEXT_SIZE);
    char *end = text;
    size_t free_column = 0;
    const moment_t *moment = sheet->moments;

    for (size_t column = 0; column <= sheet->columns; column++) {
        const bool begins = moment < sheet->moments + sheet->count && moment->first == column;

        if (begins && !moment->is_gap && column >= free_column) {
            end = stpcpy(end, words("%.10g ", (double)moment->time_ns / QUANTITY_NS_PER_US).text);
            free_column = column + COLUMNS_PER_TIME;
        } else {
            end = stpcpy(end, ". ");
        }
        moment += begins ? 1 : 0;
    }

    json_t *times = json_string(text);
    free(text);
    return times;
}

static phrase_t footing(const diagram_t *diagram)
{
    phrase_t text = words("Times are in us; the columns are not to scale.");

    for (size_t i = 0; i < diagram->note_count; i++) {
        words_append(&text, " %s", diagram->notes[i].text);
    }
    return text;
}

void diagram_write_wavedrom(FILE *stream, const diagram_t *diagram)
{
    const phrase_t foot = footing(diagram);
    sheet_t sheet = {.diagram = diagram};

    list_moments(&sheet);
    make_room(&sheet, 0, sheet.count, diagram->title);
    make_room(&sheet, 0, sheet.count, foot.text);
    count_columns(&sheet);
    sheet.nodes =
        memory_new((diagram->row_count + diagram->measure_count) * sheet.columns, sizeof(unsigned));

    json_t *edges = list_edges(&sheet);
    json_t *whole = json_pack("{sosos{soso}s{ss}}", "signal", list_signals(&sheet), "edge", edges,
                              "head", "text", plain_text(diagram->title), "tick",
                              list_times(&sheet), "foot", "text", foot.text);
    (void)json_dumpf(whole, stream, JSON_INDENT(1));
    (void)fputc('\n', stream);
    json_decref(whole);
    free(sheet.moments);
    free(sheet.nodes);
}
