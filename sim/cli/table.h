/* Text in columns, each as wide as its widest cell. */
#ifndef SIM_CLI_TABLE_H
#define SIM_CLI_TABLE_H

#include <stddef.h>

typedef enum {
    TABLE_LEFT,
    TABLE_RIGHT,
} table_side_t;

typedef struct {
    char *text;
    table_side_t side;
} table_cell_t;

/* All zero is empty. */
typedef struct {
    table_cell_t *cells; /* row by row */
    size_t count;
    size_t capacity;
    size_t column_count;
} table_t;

/* The first row has the headings, and gives each column its side. */
void table_add_heading(table_t *table, table_side_t side, const char *text);

/* The next cell. A row ends when it has as many as there are headings. */
void table_add(table_t *table, const char *format, ...) __attribute__((format(printf, 2, 3)));

void table_print(const table_t *table);
void table_free(table_t *table);

#endif
