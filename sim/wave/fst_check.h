/* vcd2fst does not notice a write that fails, and ends with status 0 on a full disk. */
#ifndef SIM_WAVE_FST_CHECK_H
#define SIM_WAVE_FST_CHECK_H

#include "support/error.h"

/* Just after vcd2fst has ended: whether the file is whole, and no disk was full on the way. */
bool fst_check(const char *path, sim_error_t *error);

#endif
