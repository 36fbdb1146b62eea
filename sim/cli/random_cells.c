#include "cli/random_cells.h"

#include <inttypes.h>

enum {
    ROWS = CELL_OPERATIONS * CELL_ENDINGS * CELL_CHAININGS,
    CELLS = ROWS * CELL_ALIGNMENTS,
};

typedef struct {
    cell_operation_t operation;
    cell_ending_t ending;
    cell_chaining_t chaining;
} row_t;

static row_t row_at(unsigned index)
{
    return (row_t){
        .operation = index / CELL_CHAININGS / CELL_ENDINGS,
        .ending = index / CELL_CHAININGS % CELL_ENDINGS,
        .chaining = index % CELL_CHAININGS,
    };
}

static uint64_t hits_of(const oracle_cells_t *cells, row_t row, unsigned alignment)
{
    return cells->hits[row.operation][alignment][row.ending][row.chaining];
}

static unsigned count_hit(const oracle_cells_t *cells)
{
    unsigned hit = 0;

    for (unsigned i = 0; i < CELLS; i++) {
        hit += hits_of(cells, row_at(i / CELL_ALIGNMENTS), i % CELL_ALIGNMENTS) != 0 ? 1 : 0;
    }
    return hit;
}

void random_cells_add(oracle_cells_t *total, const oracle_cells_t *more)
{
    for (unsigned i = 0; i < CELLS; i++) {
        const row_t row = row_at(i / CELL_ALIGNMENTS);
        const unsigned alignment = i % CELL_ALIGNMENTS;

        total->hits[row.operation][alignment][row.ending][row.chaining] +=
            hits_of(more, row, alignment);
    }
    total->csws_judged += more->csws_judged;
    total->csws_excused += more->csws_excused;
}

void random_cells_print(const oracle_cells_t *cells)
{
    printf("%-14s %-18s %-17s", "Operation", "Ending", "Chaining");
    for (unsigned alignment = 0; alignment < CELL_ALIGNMENTS; alignment++) {
        printf(" %5s%u", "at ", alignment);
    }
    for (unsigned i = 0; i < ROWS; i++) {
        const row_t row = row_at(i);
        bool complete = true;

        printf("\n%-14s %-18s %-17s", cell_operation_name(row.operation),
               cell_ending_name(row.ending), cell_chaining_name(row.chaining));
        for (unsigned alignment = 0; alignment < CELL_ALIGNMENTS; alignment++) {
            printf(" %6" PRIu64, hits_of(cells, row, alignment));
            complete = complete && hits_of(cells, row, alignment) != 0;
        }
        printf("%s", complete ? "" : "  unreached");
    }
    printf("\n%u of %d cells were hit\n", count_hit(cells), CELLS);
}

void random_cells_put(json_t *object, const oracle_cells_t *cells)
{
    put_number(object, "cells", CELLS);
    put_number(object, "cells_hit", count_hit(cells));
    put_number(object, "csws_judged", cells->csws_judged);
    put_number(object, "csws_excused", cells->csws_excused);
}
