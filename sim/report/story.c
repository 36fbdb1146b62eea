#include "report/story.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/memory.h"

static const char *const LEVEL_NAMES[LEVEL_COUNT] = {
    [LEVEL_CCW] = "ccws",
    [LEVEL_SEQUENCE] = "sequences",
    [LEVEL_STEP] = "steps",
};

const char *level_name(level_t level)
{
    return LEVEL_NAMES[level];
}

/* The singular does as well. */
bool level_find(const char *name, level_t *level)
{
    const size_t length = strlen(name);

    for (level_t each = 0; each < LEVEL_COUNT; each++) {
        if (length + 1 >= strlen(LEVEL_NAMES[each]) &&
            strncasecmp(name, LEVEL_NAMES[each], length) == 0) {
            *level = each;
            return true;
        }
    }
    return false;
}

bool story_line_is_at(const story_line_t *line, level_t level)
{
    return (line->voice.levels & 1U << level) != 0;
}

void story_add(story_t *story, const story_line_t *line)
{
    story->lines = memory_reserve(story->lines, &story->capacity, story->count + 1, sizeof *line);
    story->lines[story->count] = *line;
    story->lines[story->count++].text = memory_printf("%s", line->text);
}

void story_free(story_t *story)
{
    for (size_t i = 0; i < story->count; i++) {
        free(story->lines[i].text);
    }
    free(story->lines);
    *story = (story_t){0};
}
