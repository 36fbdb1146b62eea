/* Does numbered tasks on several cores, with the same output as if they were done one by one.
 *
 * Each task runs in a copy of this process. What it prints is held back until the tasks before it
 * are done, and all that it hands back is its result. */
#ifndef SIM_SUPPORT_WORKERS_H
#define SIM_SUPPORT_WORKERS_H

#include <stddef.h>
#include <stdint.h>

#include "support/error.h"

enum {
    WORKERS_MOST = 256,
};

typedef struct {
    uint64_t count;
    size_t result_size;
    void *context;

    /* Fills in a zeroed result, which may point only to what is constant. */
    void (*work)(void *context, uint64_t index, void *result);
    /* Is called in this process, in order. Returns whether to go on. */
    bool (*collect)(void *context, uint64_t index, const void *result);
    /* Whether a task must be done in this process, with none beside it. May be NULL. */
    bool (*is_solitary)(void *context, uint64_t index);
} tasks_t;

/* One for each core. */
unsigned workers_available(void);

/* With one worker, or one task, there is no other process. Fails if a process cannot be started, or
 * ends without its result. */
bool workers_run(const tasks_t *tasks, unsigned workers, sim_error_t *error);

#endif
