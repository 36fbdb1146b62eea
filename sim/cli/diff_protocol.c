/* `chan360 diff --protocol`: compares the steps on two interfaces, whatever their timing. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli/diff.h"
#include "cli/step_text.h"
#include "protocol/decoder.h"
#include "support/memory.h"

enum {
    CONTEXT_STEPS = 4,
};

typedef struct {
    const diff_request_t *request;
    decoder_t decoders[SIDE_COUNT];
    probes_t probes; /* those that both sides have */
    uint64_t equal;
    uint64_t unsure;               /* of those, the steps whose byte one side knows better */
    step_t context[CONTEXT_STEPS]; /* a ring of A's latest equal steps */
    step_t steps[SIDE_COUNT];
    bool has_step[SIDE_COUNT];
    const char *unfinished[SIDE_COUNT]; /* who waits for what at the end; NULL: nobody */
    sim_error_t error;
} job_t;

/* Whether a unit stays connected or comes back by a poll is a matter of timing. */
static bool counts(const job_t *job, side_t side, const step_t *step)
{
    const wave_compare_options_t *options = &job->request->options;
    const wave_time_t time = step->time + (side == SIDE_B ? options->shift : 0);

    return step->kind != STEP_RECONNECTION && time >= options->from && time <= options->to;
}

static bool has_failed(const job_t *job)
{
    return job->decoders[SIDE_A].failed || job->decoders[SIDE_B].failed;
}

static bool next_step(job_t *job, side_t side, step_t *step)
{
    while (!has_failed(job) && decoder_next(&job->decoders[side], step, &job->error)) {
        if (counts(job, side, step)) {
            return true;
        }
    }
    return false;
}

/* A bit that a side could not see matches anything, but one that it shows as X only on request. */
static bool bytes_differ(const job_t *job, bus_t a, bus_t b)
{
    const bool x_meets_level =
        (((a.undefined & b.known) | (b.undefined & a.known)) & BUS_BYTE) != 0;

    return bus_differs(a, b, BUS_BYTE) || (x_meets_level && !job->request->options.wild.unknown);
}

static bool manners_differ(manner_t a, manner_t b)
{
    return a.wide != b.wide || a.high_speed != b.high_speed || a.streamed != b.streamed;
}

static bool are_alike(const job_t *job, const step_t *a, const step_t *b)
{
    const bool directions_differ = a->direction != b->direction &&
                                   a->direction != DIRECTION_UNKNOWN &&
                                   b->direction != DIRECTION_UNKNOWN;

    return a->kind == b->kind && !directions_differ && !manners_differ(a->manner, b->manner) &&
           !bytes_differ(job, a->device, b->device) && !bytes_differ(job, a->byte, b->byte);
}

/* Stops at the first difference, but reads on, so that damage is found. */
static void compare_steps(job_t *job)
{
    step_t rest;

    for (;;) {
        for (side_t side = SIDE_A; side < SIDE_COUNT; side++) {
            job->has_step[side] = next_step(job, side, &job->steps[side]);
        }
        if (!job->has_step[SIDE_A] || !job->has_step[SIDE_B] ||
            !are_alike(job, &job->steps[SIDE_A], &job->steps[SIDE_B])) {
            break;
        }
        const uint16_t known_on_one_side =
            job->steps[SIDE_A].byte.known ^ job->steps[SIDE_B].byte.known;
        job->unsure += (known_on_one_side & BUS_BYTE) != 0 ? 1 : 0;
        job->context[job->equal++ % CONTEXT_STEPS] = job->steps[SIDE_A];
    }
    while (next_step(job, SIDE_A, &rest) || next_step(job, SIDE_B, &rest)) {
    }
}

/* How the captures end counts only if the window takes both ends in. */
static void note_endings(job_t *job)
{
    const wave_compare_options_t *options = &job->request->options;
    const wave_time_t end_of_a = job->decoders[SIDE_A].capture->reader->time;
    const wave_time_t end_of_b = job->decoders[SIDE_B].capture->reader->time + options->shift;

    if (end_of_a <= options->to && end_of_b <= options->to) {
        job->unfinished[SIDE_A] = decoder_awaited(&job->decoders[SIDE_A]);
        job->unfinished[SIDE_B] = decoder_awaited(&job->decoders[SIDE_B]);
    }
}

static bool end_alike(const job_t *job)
{
    const char *a = job->unfinished[SIDE_A];
    const char *b = job->unfinished[SIDE_B];

    return a == NULL || b == NULL ? a == b : strcmp(a, b) == 0;
}

static bool is_equal(const job_t *job)
{
    return !job->has_step[SIDE_A] && !job->has_step[SIDE_B] && end_alike(job);
}

static void print_step(const step_t *step)
{
    print_time_column(step->time);
    printf("%s  %s\n", bus_text(step->device).text, step_words(step).text);
}

static void print_difference(const job_t *job)
{
    const uint64_t first = job->equal > CONTEXT_STEPS ? job->equal - CONTEXT_STEPS : 0;

    printf("%s", job->equal != 0 ? "The last steps that are alike:\n" : "");
    for (uint64_t i = first; i < job->equal; i++) {
        print_step(&job->context[i % CONTEXT_STEPS]);
    }
    for (side_t side = SIDE_A; side < SIDE_COUNT; side++) {
        printf("Then in %s:", job->request->sources[side].path);
        if (job->has_step[side]) {
            putchar('\n');
            print_step(&job->steps[side]);
        } else if (job->unfinished[side] != NULL) {
            printf(" nothing more; it ends while %s\n", job->unfinished[side]);
        } else {
            printf(" nothing more\n");
        }
    }
}

static void print_lines_with_x(const job_t *job, side_t side)
{
    const tap_t *tap = &job->decoders[side].capture->taps[0];
    char *heading = memory_printf("X in %s", job->request->sources[side].path);

    print_lines(heading, probes_in_both(tap->undefined, job->probes));
    free(heading);
}

static void print_as_text(const job_t *job)
{
    const bool has_bytes =
        (job->probes.out & BUS_BYTE) == BUS_BYTE && (job->probes.in & BUS_BYTE) == BUS_BYTE;

    if (!is_equal(job)) {
        print_difference(job);
    } else if (job->unfinished[SIDE_A] != NULL) {
        printf("Both end while %s\n", job->unfinished[SIDE_A]);
    }
    print_lines_with_x(job, SIDE_A);
    print_lines_with_x(job, SIDE_B);
    if (job->unsure != 0) {
        printf("Not compared in full: %" PRIu64 " byte%s that one side does not know\n",
               job->unsure, plural(job->unsure));
    }
    if (!has_bytes) {
        printf("Bytes are compared only in the bits that both sides have\n");
    }
    printf("%s %" PRIu64 " step%s\n", is_equal(job) ? "EQUAL:" : "DIFFERENT: after", job->equal,
           plural(job->equal));
}

static void print_as_json(const job_t *job)
{
    static const char *const KEYS[SIDE_COUNT] = {"a", "b"};
    static const char *const ENDING_KEYS[SIDE_COUNT] = {"unfinished_a", "unfinished_b"};
    json_t *object = json_object();

    json_object_set_new(object, "equal", json_boolean(is_equal(job)));
    put_number(object, "compared", job->equal);
    for (side_t side = SIDE_A; side < SIDE_COUNT; side++) {
        json_object_set_new(object, KEYS[side],
                            job->has_step[side] ? step_json(&job->steps[side]) : json_null());
        put_text(object, ENDING_KEYS[side], job->unfinished[side]);
    }
    print_json(stdout, object);
    putchar('\n');
}

static status_t conclude(job_t *job)
{
    if (has_failed(job)) {
        return command_failed(&job->error);
    }
    if (job->equal == 0 && is_equal(job)) {
        error_set(&job->error, "neither %s nor %s shows a sequence on the lines that both have",
                  job->request->sources[SIDE_A].path, job->request->sources[SIDE_B].path);
        return command_failed(&job->error);
    }
    if (job->request->json) {
        print_as_json(job);
    } else {
        print_as_text(job);
    }
    return is_equal(job) ? STATUS_PASSED : STATUS_FAILED;
}

/* Both are decoded from the same lines, so that neither sees a step that the other cannot. */
static status_t compare_captures(job_t *job, capture_t captures[SIDE_COUNT])
{
    const probes_t a = captures[SIDE_A].taps[0].probes;
    const probes_t b = captures[SIDE_B].taps[0].probes;

    job->probes = probes_in_both(a, b);
    for (side_t side = SIDE_A; side < SIDE_COUNT; side++) {
        decoder_open(&job->decoders[side], &captures[side], job->probes,
                     job->request->sources[side].resolution,
                     &job->request->sources[side].streamers);
    }
    compare_steps(job);
    note_endings(job);

    const status_t status = conclude(job);
    decoder_close(&job->decoders[SIDE_A]);
    decoder_close(&job->decoders[SIDE_B]);
    return status;
}

status_t diff_protocol(diff_request_t *request)
{
    job_t job = {.request = request};
    capture_t captures[SIDE_COUNT];
    const status_t status = diff_open_captures(request, captures, &job.error)
                                ? compare_captures(&job, captures)
                                : command_failed(&job.error);

    capture_close(&captures[SIDE_A]);
    capture_close(&captures[SIDE_B]);
    return status;
}
