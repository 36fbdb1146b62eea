#include "report/teller.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "support/error.h"
#include "support/memory.h"

const voice_t PROGRAM_VOICE = {.levels = AT_ALL_LEVELS};
const voice_t TROUBLE_VOICE = {.levels = AT_ALL_LEVELS, .is_trouble = true};
const voice_t STEP_VOICE = {.levels = AT_STEPS};
const voice_t ROUTINE_STEP_VOICE = {.levels = AT_STEPS, .times_shown = 1};

voice_t voice_about(voice_t voice, uint8_t unit)
{
    voice.subject = (uint16_t)(FIRST_UNIT_SUBJECT + unit);
    return voice;
}

void tell(teller_t *teller, voice_t voice, const char *format, ...)
{
    char text[ERROR_TEXT_SIZE];
    const story_line_t line = {teller->time_ns, voice, .pattern = format, .text = text};
    size_t length = 0;
    va_list arguments;

    if (teller->listener == NULL && teller->kept == NULL) {
        return;
    }
    if (voice.subject != NO_SUBJECT) {
        length = (size_t)snprintf(text, sizeof text, "[%X%02X] ", teller->channel,
                                  (unsigned)(voice.subject - FIRST_UNIT_SUBJECT));
    }
    va_start(arguments, format);
    (void)vsnprintf(text + length, sizeof text - length, format, arguments);
    va_end(arguments);
    if (teller->listener != NULL) {
        teller->listener(teller->context, &line);
    }
    if (teller->kept != NULL) {
        story_add(&teller->kept->story, &line);
    }
}

void teller_begin_ccw(teller_t *teller, uint64_t began_ns)
{
    teller->ccws++;
    teller->ccw_ns = began_ns;
    teller_mark(teller, MARK_CCW);
}

void teller_mark(teller_t *teller, mark_kind_t kind)
{
    if (teller->kept != NULL) {
        times_add(&teller->kept->marks[kind], teller->time_ns);
    }
}

void teller_link(teller_t *teller, const char *cause, const char *effect)
{
    telling_t *kept = teller->kept;

    if (kept != NULL) {
        kept->links =
            memory_reserve(kept->links, &kept->link_capacity, kept->link_count + 1, sizeof(link_t));
        kept->links[kept->link_count++] = (link_t){teller->time_ns, cause, effect};
    }
}

void teller_measure(teller_t *teller, const char *name, uint64_t from_ns)
{
    if (teller->kept != NULL) {
        telling_add_measure(teller->kept, (measure_t){from_ns, .to_ns = teller->time_ns}, name);
    }
}

void times_add(times_t *times, uint64_t time_ns)
{
    times->ns = memory_reserve(times->ns, &times->capacity, times->count + 1, sizeof time_ns);
    times->ns[times->count++] = time_ns;
}

size_t times_first_after(const times_t *times, uint64_t time_ns)
{
    size_t low = 0;
    size_t high = times->count;

    while (low < high) {
        const size_t middle = low + (high - low) / 2;

        if (times->ns[middle] <= time_ns) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

void telling_add_measure(telling_t *telling, measure_t measure, const char *name)
{
    telling->measures = memory_reserve(telling->measures, &telling->measure_capacity,
                                       telling->measure_count + 1, sizeof measure);
    measure.name = memory_printf("%s", name);
    telling->measures[telling->measure_count++] = measure;
}

void telling_free(telling_t *telling)
{
    story_free(&telling->story);
    for (size_t kind = 0; kind < MARK_KIND_COUNT; kind++) {
        free(telling->marks[kind].ns);
    }
    for (size_t i = 0; i < telling->measure_count; i++) {
        free(telling->measures[i].name);
    }
    free(telling->links);
    free(telling->measures);
    *telling = (telling_t){0};
}
