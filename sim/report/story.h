/* The narration of a run: lines in plain words, in the order of their times. */
#ifndef SIM_REPORT_STORY_H
#define SIM_REPORT_STORY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    LEVEL_CCW,
    LEVEL_SEQUENCE,
    LEVEL_STEP,
    LEVEL_COUNT
} level_t;

/* The levels at which a line is told. A finer level may have its own words for the same thing. */
typedef enum {
    AT_CCWS = 1 << LEVEL_CCW,
    AT_SEQUENCES = 1 << LEVEL_SEQUENCE,
    AT_STEPS = 1 << LEVEL_STEP,
    FROM_SEQUENCES = AT_SEQUENCES | AT_STEPS,
    AT_ALL_LEVELS = AT_CCWS | FROM_SEQUENCES,
} levels_told_t;

/* What a line counts as when it is folded away. */
typedef enum {
    TALLY_NOTHING,
    TALLY_BYTE,
    TALLY_PAIR,
    TALLY_DOUBLEWORD,
    TALLY_BUFFER_SERVICE,
    TALLY_POLL,
    TALLY_COUNT
} tally_t;

/* Where a channel works for many units at once, a line may be about one of them. */
enum {
    NO_SUBJECT,
    FIRST_UNIT_SUBJECT,
    SUBJECT_COUNT = FIRST_UNIT_SUBJECT + UINT8_MAX + 1,
};

typedef struct {
    levels_told_t levels;
    uint8_t times_shown; /* for each CCW, before its like is folded; 0: never folded */
    tally_t tally;
    bool opens_ccw;
    bool is_trouble;  /* a check, a broken rule or a failure */
    uint16_t subject; /* each has its own CCWs, and so its own repetitions */
} voice_t;

typedef struct {
    uint64_t time_ns;
    voice_t voice;
    const void *pattern; /* the same for lines that differ only in their values */
    char *text;
} story_line_t;

typedef void story_listener_t(void *context, const story_line_t *line);

/* Starts zeroed. */
typedef struct {
    story_line_t *lines;
    size_t count;
    size_t capacity;
} story_t;

/* The names are those of `--level`. */
const char *level_name(level_t level);
bool level_find(const char *name, level_t *level);

bool story_line_is_at(const story_line_t *line, level_t level);

/* Adds a copy. */
void story_add(story_t *story, const story_line_t *line);
void story_free(story_t *story);

#endif
