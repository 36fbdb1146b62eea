#include "gates.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

enum {
    /* A number in the gates' section has seven bits to a byte, and a flag that more follow. */
    DIGIT_BITS = 7,
    MORE_DIGITS = 1 << DIGIT_BITS,
};

static size_t first_flip_flop(const gates_t *design)
{
    return 1 + design->input_count;
}

static size_t first_gate(const gates_t *design)
{
    return first_flip_flop(design) + design->flip_flop_count;
}

/* Reading */

static bool read_literal(FILE *stream, literal_t *literal)
{
    return fscanf(stream, "%u", literal) == 1 && fgetc(stream) == '\n';
}

static literal_t read_difference(FILE *stream)
{
    literal_t number = 0;
    int byte = MORE_DIGITS;

    for (unsigned shift = 0; byte >= MORE_DIGITS; shift += DIGIT_BITS) {
        byte = fgetc(stream);
        number |= (literal_t)(byte & (MORE_DIGITS - 1)) << shift;
    }
    return number;
}

static bool read_logic(gates_t *design, FILE *stream)
{
    bool good = true;

    for (size_t i = 0; i < design->input_count; i++) {
        design->inputs[i].literal = (literal_t)(2 * (1 + i));
    }
    for (size_t i = 0; good && i < design->flip_flop_count; i++) {
        good = read_literal(stream, &design->flip_flops[i]);
    }
    for (size_t i = 0; good && i < design->output_count; i++) {
        good = read_literal(stream, &design->outputs[i].literal);
    }
    for (size_t i = 0; good && i < design->gate_count; i++) {
        literal_t *operands = design->gates[i];

        operands[0] = (literal_t)(2 * (first_gate(design) + i)) - read_difference(stream);
        operands[1] = operands[0] - read_difference(stream);
    }
    return good && !feof(stream);
}

/* Returns whether every port has one. */
static bool read_names(gates_t *design, FILE *stream)
{
    size_t named = 0;
    char kind = 0;
    size_t index = 0;
    char *name = NULL;

    while (fscanf(stream, " %c%zu %ms", &kind, &index, &name) == 3) {
        if (kind == 'i' && index < design->input_count) {
            design->inputs[index].name = name;
            named++;
        } else if (kind == 'o' && index < design->output_count) {
            design->outputs[index].name = name;
            named++;
        } else {
            free(name);
        }
    }
    return named == design->input_count + design->output_count;
}

bool gates_read(gates_t *design, const char *path, sim_error_t *error)
{
    FILE *stream = fopen(path, "rb");

    if (stream == NULL) {
        return error_set(error, "%s: cannot be opened", path);
    }

    bool good = fscanf(stream, "aig %*u %zu %zu %zu %zu", &design->input_count,
                       &design->flip_flop_count, &design->output_count, &design->gate_count) == 4;
    if (good) {
        design->inputs = memory_new(design->input_count, sizeof *design->inputs);
        design->outputs = memory_new(design->output_count, sizeof *design->outputs);
        design->flip_flops = memory_new(design->flip_flop_count, sizeof *design->flip_flops);
        design->gates = memory_new(design->gate_count, sizeof *design->gates);
        good = read_logic(design, stream) && read_names(design, stream);
    }
    (void)fclose(stream);
    return good || error_set(error, "%s: is not binary AIGER with the names of its ports", path);
}

literal_t gates_find(const gates_port_t *ports, size_t count, const char *name, unsigned bit)
{
    const size_t length = strlen(name);
    unsigned seen = 0;

    /* Yosys writes a port's bits in order, from the least significant, whatever their numbers. */
    for (size_t i = 0; i < count; i++) {
        const char *whole = ports[i].name;

        if (strcspn(whole, "[") == length && strncmp(whole, name, length) == 0 && seen++ == bit) {
            return ports[i].literal;
        }
    }
    return 0;
}

/* Simulating */

copies_t copies_new(const gates_t *design)
{
    return (copies_t){
        .design = design,
        .nodes = memory_new(first_gate(design) + design->gate_count, sizeof(lanes_t)),
        .next = memory_new(design->flip_flop_count, sizeof(lanes_t)),
    };
}

void copies_free(copies_t *copies)
{
    free(copies->nodes);
    free(copies->next);
    *copies = (copies_t){0};
}

void copies_set(copies_t *copies, literal_t input, lanes_t value)
{
    copies->nodes[input / 2] = value;
}

static inline lanes_t value_of(const lanes_t *nodes, literal_t literal)
{
    const uint64_t inversion = -(uint64_t)(literal % 2);
    lanes_t value = nodes[literal / 2];

    for (size_t word = 0; word < LANE_WORDS; word++) {
        value.words[word] ^= inversion;
    }
    return value;
}

lanes_t copies_get(const copies_t *copies, literal_t literal)
{
    return value_of(copies->nodes, literal);
}

void copies_settle(copies_t *copies)
{
    const gates_t design = *copies->design;
    lanes_t *nodes = copies->nodes;
    lanes_t *results = nodes + first_gate(&design);

    for (size_t i = 0; i < design.gate_count; i++) {
        const lanes_t one = value_of(nodes, design.gates[i][0]);
        const lanes_t other = value_of(nodes, design.gates[i][1]);

        for (size_t word = 0; word < LANE_WORDS; word++) {
            results[i].words[word] = one.words[word] & other.words[word];
        }
    }
}

void copies_clock(copies_t *copies)
{
    const gates_t *design = copies->design;

    for (size_t i = 0; i < design->flip_flop_count; i++) {
        copies->next[i] = value_of(copies->nodes, design->flip_flops[i]);
    }
    memcpy(copies->nodes + first_flip_flop(design), copies->next,
           design->flip_flop_count * sizeof(lanes_t));
}
