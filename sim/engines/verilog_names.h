/* Where a row of the signal table lies in the Verilog, below the channel's top module:
 *
 *     input x.name         name_i
 *     output x.name        name_o
 *     wire unit.name       u_unit.name_o
 *     register unit.name   u_unit.name_q
 *     timer unit.name      u_unit.name.count_q
 *
 * What lies in each place of a machine is below g_place[N], but for a port. That is one vector for
 * all places, with place 0 most significant. */
#ifndef SIM_ENGINES_VERILOG_NAMES_H
#define SIM_ENGINES_VERILOG_NAMES_H

#include "engines/state.h"
#include "support/error.h"

/* Whole paths, from the top module's name on. The caller frees them. */
char *verilog_signal_path(const chan360_channel_kind_t *kind, const state_row_t *row);
char *verilog_clock_path(const chan360_channel_kind_t *kind);

/* Whether the row is only a slice of the variable at its path, and how wide that is. */
bool verilog_is_slice(const state_row_t *row);
unsigned verilog_width(const state_row_t *row);

/* Holds the width that a simulator found at the path, zero for nothing, against the table's. */
bool verilog_check_width(const char *path, unsigned found, unsigned wanted, sim_error_t *error);

#endif
