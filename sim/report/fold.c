#include "report/fold.h"

#include "report/words.h"

static const char *const TALLY_NOUNS[TALLY_COUNT] = {
    [TALLY_BYTE] = "byte",
    [TALLY_PAIR] = "byte pair",
    [TALLY_DOUBLEWORD] = "doubleword",
    [TALLY_BUFFER_SERVICE] = "buffer service",
    [TALLY_POLL] = "unclaimed poll",
};

static bool is_repetition(folder_t *folder, const story_line_t *line)
{
    size_t index = 0;

    if (line->voice.times_shown == 0) {
        return false;
    }
    while (index < folder->seen_count && folder->seen[index].pattern != line->pattern) {
        index++;
    }
    if (index == FOLD_PATTERNS) {
        return false;
    }
    if (index == folder->seen_count) {
        folder->seen[folder->seen_count++].pattern = line->pattern;
    }

    uint8_t *times = &folder->seen[index].times[line->voice.subject];
    if (*times == line->voice.times_shown) {
        return true;
    }
    ++*times;
    return false;
}

void folder_finish(folder_t *folder)
{
    if (folder->fold.lines == 1) {
        folder->shown(folder->context, &folder->first_folded.lines[0]);
    } else if (folder->fold.lines != 0) {
        folder->folded(folder->context, &folder->fold);
    }
    folder->fold = (fold_t){0};
    story_free(&folder->first_folded);
}

void folder_add(folder_t *folder, const story_line_t *line)
{
    fold_t *fold = &folder->fold;

    for (size_t i = 0; line->voice.opens_ccw && i < folder->seen_count; i++) {
        folder->seen[i].times[line->voice.subject] = 0;
    }
    if (!story_line_is_at(line, folder->level)) {
        return;
    }
    if (!is_repetition(folder, line)) {
        folder_finish(folder);
        folder->shown(folder->context, line);
        return;
    }
    if (fold->lines++ == 0) {
        fold->from_ns = line->time_ns;
        story_add(&folder->first_folded, line);
    }
    fold->to_ns = line->time_ns;
    fold->tallies[line->voice.tally]++;
}

phrase_t fold_contents(const fold_t *fold)
{
    phrase_t phrase = {""};

    for (tally_t tally = TALLY_NOTHING + 1; tally < TALLY_COUNT; tally++) {
        if (fold->tallies[tally] != 0) {
            words_append(&phrase, "%s%s", phrase.text[0] != '\0' ? " and " : "",
                         words_count(fold->tallies[tally], TALLY_NOUNS[tally]).text);
        }
    }
    return phrase;
}
