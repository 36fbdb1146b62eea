/* Between a machine that several channels share and the ports and views of those channels. */
#include "chan360/machine.h"

#include <string.h>

enum {
    INPUT_WORDS = sizeof(chan360_inputs_t) / sizeof(uint64_t),
};

_Static_assert(sizeof(chan360_inputs_t) % sizeof(uint64_t) == 0, "inputs are ORed by the word");

void chan360_machine_connect(const chan360_machine_t *machine, void *state,
                             const chan360_inputs_t *const inputs[CHAN360_PLACES])
{
    uint64_t any[INPUT_WORDS] = {0};

    for (unsigned place = 0; place < CHAN360_PLACES; place++) {
        uint64_t own[INPUT_WORDS];

        if (inputs[place] == NULL) {
            continue;
        }
        memcpy(own, inputs[place], sizeof own);
        memcpy((char *)state + chan360_place_offset(machine, (uint8_t)place), own, sizeof own);
        for (size_t i = 0; i < INPUT_WORDS; i++) {
            any[i] |= own[i];
        }
    }
    memcpy(state, any, sizeof any);
}

/* The signal that lies first at or after an offset, as a span. Its size is zero if none does. */
static chan360_span_t next_signal(const chan360_channel_kind_t *kind, size_t offset)
{
    chan360_span_t next = {.offset = SIZE_MAX};

    for (const chan360_unit_t *const *unit = kind->units; *unit != NULL; unit++) {
        for (size_t i = 0; i < (*unit)->count; i++) {
            const chan360_signal_t *signal = &(*unit)->signals[i];

            if (signal->offset >= offset && signal->offset < next.offset) {
                next = (chan360_span_t){signal->offset, signal->size, (*unit)->copies};
            }
        }
    }
    return next;
}

bool chan360_viewer_init(chan360_viewer_t *viewer, const chan360_channel_kind_t *kind)
{
    chan360_span_t *last = NULL;

    *viewer = (chan360_viewer_t){.machine = kind->machine};
    for (chan360_span_t next = next_signal(kind, 0); next.size != 0;
         next = next_signal(kind, next.offset + next.size)) {
        if (last != NULL && last->copies == next.copies) {
            last->size = next.offset + next.size - last->offset;
        } else if (viewer->span_count < CHAN360_MAX_SPANS) {
            last = &viewer->spans[viewer->span_count++];
            *last = next;
        } else {
            return false;
        }
    }
    return true;
}

size_t chan360_copy_offset(const chan360_machine_t *machine, const void *state,
                           chan360_copies_t copies, uint8_t channel)
{
    switch (copies) {
    case CHAN360_IN_EACH_PLACE:
        return chan360_place_offset(machine, channel);
    case CHAN360_CIRCULATING:
        return chan360_place_offset(machine, machine->place_of(state, channel) % CHAN360_PLACES);
    default:
        return 0;
    }
}

void chan360_machine_view(const chan360_viewer_t *viewer, const void *state, uint8_t channel,
                          void *view)
{
    const chan360_machine_t *machine = viewer->machine;
    const char *whole = state;
    const char *const sources[] = {
        [CHAN360_ONCE] = whole,
        [CHAN360_IN_EACH_PLACE] = whole + chan360_place_offset(machine, channel),
        [CHAN360_CIRCULATING] =
            whole + chan360_copy_offset(machine, state, CHAN360_CIRCULATING, channel),
    };

    /* This brings the lines that arrive at the channel's connector, but have no receiver. */
    memcpy(view, sources[CHAN360_IN_EACH_PLACE], sizeof(chan360_inputs_t));
    for (size_t i = 0; i < viewer->span_count; i++) {
        const chan360_span_t *span = &viewer->spans[i];

        memcpy((char *)view + span->offset, sources[span->copies] + span->offset, span->size);
    }
}

chan360_copies_t chan360_signal_copies(const chan360_channel_kind_t *kind,
                                       const chan360_signal_t *signal)
{
    for (const chan360_unit_t *const *unit = kind->units; *unit != NULL; unit++) {
        for (size_t i = 0; i < (*unit)->count; i++) {
            if (&(*unit)->signals[i] == signal) {
                return (*unit)->copies;
            }
        }
    }
    return CHAN360_ONCE;
}
