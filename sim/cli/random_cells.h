/* The functional coverage of a series of random scenarios, as text or JSON. */
#ifndef SIM_CLI_RANDOM_CELLS_H
#define SIM_CLI_RANDOM_CELLS_H

#include "cli/json.h"
#include "oracle/cells.h"

void random_cells_add(oracle_cells_t *total, const oracle_cells_t *more);

/* A row for each operation, ending and chaining, with a column for each alignment. */
void random_cells_print(const oracle_cells_t *cells);

void random_cells_put(json_t *object, const oracle_cells_t *cells);

#endif
