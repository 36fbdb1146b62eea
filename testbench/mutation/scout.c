/* Finds the scenarios in which a mutant shows at the channel's ports, since only those can kill it
 * from outside. It gives no verdict.
 *
 *     scout GATES.aig OUTPUT_FOLDER MUTANT... < a list of scenarios
 *
 * The C model runs each scenario, and its inputs go to the gates of all the mutants at once. For
 * each mutant that shows, a line gives its number, the scenario and the first port that differs.
 * Nothing answers a lamp, so one is named only if no other port differs. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "engines/verilog_names.h"
#include "gates.h"
#include "runner/runner.h"
#include "support/memory.h"

enum {
    ORIGINAL_LANE = 0,
    MOST_MUTANTS = MUTANT_LANES - 1,
    MUTANT_NUMBER_BITS = 16,
    FIXED_ARGUMENTS = 3,
};

typedef struct {
    const chan360_signal_t *signal;
    unsigned bit;
    literal_t literal;
    bool is_lamp;
} port_bit_t;

typedef struct {
    port_bit_t *bits;
    size_t count;
    size_t capacity;
} port_bits_t;

/* What one scenario has shown so far. */
typedef struct {
    copies_t channels[CHAN360_MAX_CHANNELS];
    lanes_t at_lamp;
    lanes_t at_other_port;
    const chan360_signal_t *ports[MUTANT_LANES];
} sightings_t;

typedef struct {
    gates_t design;
    port_bits_t inputs;
    port_bits_t outputs;
    unsigned mutants[MUTANT_LANES]; /* by lane; 0 is the original */
    sightings_t seen;
} scout_t;

static lanes_t in_every_lane(bool value)
{
    lanes_t lanes;

    memset(&lanes, value ? UINT8_MAX : 0, sizeof lanes);
    return lanes;
}

static void list_port(scout_t *scout, const chan360_signal_t *signal)
{
    const gates_t *design = &scout->design;
    const bool is_input = signal->kind == CHAN360_INPUT;
    const gates_port_t *ports = is_input ? design->inputs : design->outputs;
    const size_t port_count = is_input ? design->input_count : design->output_count;
    port_bits_t *list = is_input ? &scout->inputs : &scout->outputs;
    const state_row_t row = {.signal = signal, .copies = CHAN360_ONCE};
    char *path = verilog_signal_path(&chan360_ibm2860, &row);
    const char *name = strchr(path, '.') + 1;

    for (unsigned bit = 0; bit < signal->width; bit++) {
        const port_bit_t each = {signal, bit, gates_find(ports, port_count, name, bit),
                                 .is_lamp = strncmp(name, "lamps_", strlen("lamps_")) == 0};

        list->bits = memory_reserve(list->bits, &list->capacity, list->count + 1, sizeof each);
        list->bits[list->count++] = each;
    }
    free(path);
}

static copies_t new_channel(const scout_t *scout)
{
    const gates_t *design = &scout->design;
    copies_t copies = copies_new(design);

    for (unsigned bit = 0; bit < MUTANT_NUMBER_BITS; bit++) {
        lanes_t lanes = {0};

        for (size_t lane = 0; lane < MUTANT_LANES; lane++) {
            const uint64_t value = scout->mutants[lane] >> bit & 1;

            lanes.words[lane / LANES_IN_WORD] |= value << lane % LANES_IN_WORD;
        }
        copies_set(&copies, gates_find(design->inputs, design->input_count, "mutant", bit), lanes);
    }
    return copies;
}

static lanes_t as_the_model_has_it(const port_bit_t *port, const void *model)
{
    return in_every_lane(chan360_signal_get(port->signal, model) >> port->bit & 1);
}

static void note_differences(sightings_t *seen, const port_bit_t *port, lanes_t one, lanes_t other)
{
    lanes_t *noted = port->is_lamp ? &seen->at_lamp : &seen->at_other_port;

    for (size_t word = 0; word < LANE_WORDS; word++) {
        const uint64_t known = noted->words[word] | seen->at_other_port.words[word];
        uint64_t fresh = (one.words[word] ^ other.words[word]) & ~known;

        noted->words[word] |= fresh;
        for (size_t lane = word * LANES_IN_WORD; fresh != 0; lane++, fresh >>= 1) {
            if (fresh & 1) {
                seen->ports[lane] = port->signal;
            }
        }
    }
}

static void step_channel(scout_t *scout, copies_t *copies, const void *model, bool is_reset)
{
    for (size_t i = 0; i < scout->inputs.count; i++) {
        const port_bit_t *port = &scout->inputs.bits[i];

        copies_set(copies, port->literal, as_the_model_has_it(port, model));
    }
    copies_settle(copies);
    for (size_t i = 0; i < scout->outputs.count && !is_reset; i++) {
        const port_bit_t *port = &scout->outputs.bits[i];

        note_differences(&scout->seen, port, copies_get(copies, port->literal),
                         as_the_model_has_it(port, model));
    }
    copies_clock(copies);
}

/* The model's first clock edge, which resets it, is past when it is first seen. */
static void follow_tick(void *context, const bench_t *bench)
{
    scout_t *scout = context;

    for (unsigned number = 0; number < CHAN360_MAX_CHANNELS; number++) {
        const chan360_ports_t *model = bench_leading_state(bench, number);
        copies_t *copies = &scout->seen.channels[number];

        if (bench_kind(bench, number) != &chan360_ibm2860) {
            continue;
        }
        if (copies->nodes == NULL) {
            chan360_ports_t power_on = {.in = model->in};

            power_on.in.host.reset = true;
            *copies = new_channel(scout);
            step_channel(scout, copies, &power_on, true);
        }
        step_channel(scout, copies, model, false);
    }
}

static bool scout_scenario(scout_t *scout, const char *path, const char *folder, sim_error_t *error)
{
    const run_options_t options = {
        .bench.engine = BENCH_C,
        .bench.observer = follow_tick,
        .bench.observer_context = scout,
        .bench.observe_every_tick = true,
        .output_folder = folder,
    };

    scout->seen = (sightings_t){0};

    const run_result_t result = runner_run_file(path, &options);
    for (size_t number = 0; number < CHAN360_MAX_CHANNELS; number++) {
        copies_free(&scout->seen.channels[number]);
    }
    if (result.outcome != RUN_PASSED) {
        return error_set(error, "%s", result.cause.text);
    }
    if (scout->seen.ports[ORIGINAL_LANE] != NULL) {
        return error_set(error, "%s: the original's gates differ from the C model at %s", path,
                         scout->seen.ports[ORIGINAL_LANE]->name);
    }
    for (size_t lane = 0; lane < MUTANT_LANES; lane++) {
        if (scout->seen.ports[lane] != NULL) {
            printf("%u %s %s\n", scout->mutants[lane], path, scout->seen.ports[lane]->name);
        }
    }
    return true;
}

static bool prepare(scout_t *scout, int count, char **arguments, sim_error_t *error)
{
    if (count <= FIXED_ARGUMENTS || count > FIXED_ARGUMENTS + MOST_MUTANTS) {
        return error_set(error, "usage: scout GATES.aig OUTPUT_FOLDER MUTANT... (at most %d)",
                         MOST_MUTANTS);
    }
    if (!gates_read(&scout->design, arguments[1], error)) {
        return false;
    }
    for (int i = FIXED_ARGUMENTS; i < count; i++) {
        scout->mutants[1 + i - FIXED_ARGUMENTS] = (unsigned)strtoul(arguments[i], NULL, 10);
    }
    for (size_t i = 0; i < chan360_signal_count(&chan360_ibm2860); i++) {
        const chan360_signal_t *signal = chan360_signal_at(&chan360_ibm2860, i);

        if (signal->kind == CHAN360_INPUT || signal->kind == CHAN360_OUTPUT) {
            list_port(scout, signal);
        }
    }
    return true;
}

int main(int count, char **arguments)
{
    static scout_t scout;
    sim_error_t error;
    char *path = NULL;
    bool going = prepare(&scout, count, arguments, &error);

    while (going && scanf(" %m[^\n]", &path) == 1) {
        going = scout_scenario(&scout, path, arguments[2], &error);
        free(path);
    }
    if (!going) {
        (void)fprintf(stderr, "scout: %s\n", error.text);
    }
    return going ? EXIT_SUCCESS : EXIT_FAILURE;
}
