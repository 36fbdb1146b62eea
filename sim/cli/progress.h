/* A line on standard error that shows how far a long run has come. It appears after a second, and
 * only on a terminal. */
#ifndef SIM_CLI_PROGRESS_H
#define SIM_CLI_PROGRESS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    bool on_terminal;
    uint64_t started_ms;
    uint64_t due_ms;
    int width; /* of what is on the screen */
} progress_t;

progress_t progress_start(void);
void progress_show(progress_t *progress, unsigned line, uint64_t time_ns);

/* Since the start. */
double progress_seconds(const progress_t *progress);

/* Call it before printing anything else. */
void progress_erase(progress_t *progress);

#endif
