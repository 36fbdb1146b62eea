#include "runner/signal_watch.h"

#include <stdlib.h>

#include "runner/meanings.h"
#include "support/memory.h"

typedef struct {
    uint8_t channel;
    const chan360_signal_t *signal;
    const chan360_logout_t *logout; /* NULL: the line is a statement's */
    const statement_t *statement;
    bool up;
    uint64_t rises;
} watched_line_t;

struct signal_watch {
    run_t *run;
    watched_line_t *lines;
    size_t count;
    size_t capacity;
};

static void add_line(signal_watch_t *watch, watched_line_t line)
{
    watch->lines = memory_reserve(watch->lines, &watch->capacity, watch->count + 1, sizeof line);
    watch->lines[watch->count++] = line;
}

signal_watch_t *signal_watch_open(run_t *run)
{
    const chan360_system_t *system = &run->machine->system;
    signal_watch_t *watch = memory_new(1, sizeof *watch);

    watch->run = run;
    for (size_t i = 0; i < system->channel_count; i++) {
        const uint8_t channel = system->numbers[i];
        const chan360_channel_kind_t *kind = run->machine->kinds[channel];

        if (kind->logout != NULL) {
            const chan360_signal_t *signal = chan360_find_signal(kind, kind->logout->signal);

            add_line(watch, (watched_line_t){channel, signal, .logout = kind->logout});
        }
    }
    for (size_t i = 0; i < run->scenario->statement_count; i++) {
        const statement_t *each = &run->scenario->statements[i];

        if (each->kind == STATEMENT_EXPECT_PULSES) {
            add_line(watch, (watched_line_t){each->channel, each->signal, .statement = each});
        }
    }
    return watch;
}

/* NULL in a storage too small for the logout or its pointer, where it is lost. */
static const uint8_t *find_logout(const run_t *run, const watched_line_t *line, uint32_t *address)
{
    static const chan360_log_field_t DOUBLEWORD_NUMBER = {"of the pointer", 8, 21};
    const chan360_logout_t *logout = line->logout;

    *address = logout->address;
    if (logout->is_indirect) {
        const uint8_t *pointer = run_low_storage(run, line->channel, *address, CHAN360_WORD);

        if (pointer == NULL) {
            return NULL;
        }
        *address = meaning_of_log_field(pointer, &DOUBLEWORD_NUMBER) * CHAN360_DOUBLEWORD;
    }
    return run_low_storage(run, line->channel, *address, logout->length);
}

static void announce_logout(run_t *run, const watched_line_t *line)
{
    run_event_t event = {.kind = EVENT_LOGOUT, .channel = line->channel, .logout = line->logout};

    event.bytes = find_logout(run, line, &event.address);
    if (event.bytes != NULL && run->statement != NULL) {
        run_announce(run, event);
    }
}

void signal_watch_observe(signal_watch_t *watch)
{
    for (size_t i = 0; i < watch->count; i++) {
        watched_line_t *line = &watch->lines[i];
        const void *state = bench_leading_state(watch->run->bench, line->channel);
        const bool up = chan360_signal_get(line->signal, state) != 0;
        const bool rose = up && !line->up;

        line->up = up;
        line->rises += rose ? 1 : 0;
        if (rose && line->logout != NULL) {
            announce_logout(watch->run, line);
        }
    }
}

uint64_t signal_watch_pulses(const signal_watch_t *watch, const statement_t *statement)
{
    for (size_t i = 0; i < watch->count; i++) {
        if (watch->lines[i].statement == statement) {
            return watch->lines[i].rises;
        }
    }
    return 0;
}

void signal_watch_close(signal_watch_t *watch)
{
    free(watch->lines);
    free(watch);
}
