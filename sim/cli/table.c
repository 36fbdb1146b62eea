#include "cli/table.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "support/memory.h"

enum {
    COLUMN_GAP = 2,
    CELL_SIZE = 1024,
    UTF8_TAIL_MASK = 0xC0,
    UTF8_TAIL = 0x80,
};

static void add_cell(table_t *table, table_side_t side, const char *text)
{
    table->cells =
        memory_reserve(table->cells, &table->capacity, table->count + 1, sizeof *table->cells);
    table->cells[table->count++] = (table_cell_t){memory_printf("%s", text), side};
}

void table_add_heading(table_t *table, table_side_t side, const char *text)
{
    add_cell(table, side, text);
    table->column_count++;
}

void table_add(table_t *table, const char *format, ...)
{
    char text[CELL_SIZE];
    va_list operands;

    va_start(operands, format);
    (void)vsnprintf(text, sizeof text, format, operands);
    va_end(operands);
    add_cell(table, table->cells[table->count % table->column_count].side, text);
}

/* In characters, as a time may have a µ. */
static int width_of(const char *text)
{
    int width = 0;

    for (; *text != '\0'; text++) {
        width += ((unsigned char)*text & UTF8_TAIL_MASK) != UTF8_TAIL ? 1 : 0;
    }
    return width;
}

static void print_row(const table_cell_t *cells, const int *widths, size_t count)
{
    int blanks = 0; /* that are owed, so that no line ends in one */

    for (size_t i = 0; i < count; i++) {
        const int padding = widths[i] - width_of(cells[i].text);
        const int before = cells[i].side == TABLE_RIGHT ? padding : 0;

        printf("%*s%s", blanks + before, "", cells[i].text);
        blanks = padding - before + COLUMN_GAP;
    }
    putchar('\n');
}

void table_print(const table_t *table)
{
    const size_t columns = table->column_count;
    int *widths = memory_new(columns, sizeof *widths);

    for (size_t i = 0; i < table->count; i++) {
        const int width = width_of(table->cells[i].text);

        if (width > widths[i % columns]) {
            widths[i % columns] = width;
        }
    }
    for (size_t i = 0; i < table->count; i += columns) {
        print_row(&table->cells[i], widths, columns);
    }
    free(widths);
}

void table_free(table_t *table)
{
    for (size_t i = 0; i < table->count; i++) {
        free(table->cells[i].text);
    }
    free(table->cells);
    *table = (table_t){0};
}
