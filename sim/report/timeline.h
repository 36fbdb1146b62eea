/* The time axis of a diagram: the stretches that are drawn to scale, and the gaps between them, in
 * which nothing changes or only what has been shown already. */
#ifndef SIM_REPORT_TIMELINE_H
#define SIM_REPORT_TIMELINE_H

#include "report/account.h"
#include "report/fold.h"

typedef struct {
    uint64_t from_ns;
    uint64_t to_ns;
    fold_t skipped; /* in the gap before it; without lines, that gap is idle */
} stretch_t;

typedef struct {
    times_t edges; /* every time at which a row changes, those in gaps too */
    stretch_t *stretches;
    size_t count;
    size_t capacity;
} timeline_t;

typedef struct {
    window_t window;
    const track_t *const *tracks;
    size_t track_count;
    const story_t *story; /* whose repetitions are left out; NULL: none are */
    level_t level;
    uint64_t longest_idle_ns; /* that is drawn to scale */
} timeline_request_t;

timeline_t timeline_new(const timeline_request_t *request);
void timeline_free(timeline_t *timeline);

/* The time that is drawn to scale. */
uint64_t timeline_shown_ns(const timeline_t *timeline);

/* The index of the stretch that has this time, or else `count`. */
size_t timeline_find(const timeline_t *timeline, uint64_t time_ns);

#endif
