/* Folds the lines that only repeat what has been told, such as those of a block's middle bytes. It
 * holds back one line at most, so a run of any length can stream through it. */
#ifndef SIM_REPORT_FOLD_H
#define SIM_REPORT_FOLD_H

#include "report/story.h"
#include "runner/meanings.h"

enum {
    FOLD_PATTERNS = 128, /* lines of any further pattern are all shown */
};

/* Lines that were left out. */
typedef struct {
    uint64_t from_ns; /* the times of the first and the last */
    uint64_t to_ns;
    uint64_t lines;
    uint64_t tallies[TALLY_COUNT];
} fold_t;

/* Fill in the first four members, and leave the rest zero. */
typedef struct {
    level_t level;
    story_listener_t *shown;
    void (*folded)(void *context, const fold_t *fold);
    void *context;

    struct {
        const void *pattern;
        uint8_t times[SUBJECT_COUNT];
    } seen[FOLD_PATTERNS];
    size_t seen_count;
    fold_t fold;
    story_t first_folded; /* is shown after all, if it stays the only one */
} folder_t;

void folder_add(folder_t *folder, const story_line_t *line);
void folder_finish(folder_t *folder);

/* "70 bytes and 8 doublewords". Empty if the lines count as nothing. */
phrase_t fold_contents(const fold_t *fold);

#endif
