#include "cli/progress.h"

#include <inttypes.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

#include "support/quantity.h"

enum {
    MS_PER_S = 1000,
    FIRST_DELAY_MS = 1000,
    INTERVAL_MS = 200,
};

static uint64_t now_ms(void)
{
    struct timespec now = {0};

    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * MS_PER_S + (uint64_t)now.tv_nsec / QUANTITY_NS_PER_MS;
}

progress_t progress_start(void)
{
    const uint64_t now = now_ms();

    return (progress_t){
        .on_terminal = isatty(STDERR_FILENO) != 0,
        .started_ms = now,
        .due_ms = now + FIRST_DELAY_MS,
    };
}

void progress_show(progress_t *progress, unsigned line, uint64_t time_ns)
{
    if (!progress->on_terminal || now_ms() < progress->due_ms) {
        return;
    }

    const uint64_t now = now_ms();
    progress_erase(progress);
    progress->due_ms = now + INTERVAL_MS;
    progress->width =
        fprintf(stderr, "line %u: %.1f ms simulated in %" PRIu64 " s", line,
                (double)time_ns / QUANTITY_NS_PER_MS, (now - progress->started_ms) / MS_PER_S);
}

void progress_erase(progress_t *progress)
{
    if (progress->width > 0) {
        (void)fprintf(stderr, "\r%*s\r", progress->width, "");
        progress->width = 0;
    }
}

double progress_seconds(const progress_t *progress)
{
    return (double)(now_ms() - progress->started_ms) / MS_PER_S;
}
