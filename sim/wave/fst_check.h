/* vcd2fst does not notice a write that fails, and ends with status 0 on a full disk. */
#ifndef SIM_WAVE_FST_CHECK_H
#define SIM_WAVE_FST_CHECK_H

#include <stdbool.h>

/* Whether the file's blocks fill it exactly, and end with the hierarchy, which is written last. */
bool fst_is_complete(const char *path);

#endif
