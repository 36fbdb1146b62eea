/* The Verilog under Verilator as a twin. Each row of the signal table is looked up once; a step
 * then only copies between the model's variables and the state. */
#include <stdlib.h>
#include <string.h>

#include "engines/state.h"
#include "engines/twin.h"
#include "engines/verilator/shim.h"
#include "engines/verilator/slices.h"
#include "engines/verilog_names.h"
#include "support/memory.h"

/* Verilator keeps a variable in the least of these that holds it. */
typedef enum {
    IN_8_BITS,
    IN_16_BITS,
    IN_32_BITS,
    IN_64_BITS,
    SIZE_COUNT
} variable_size_t;

typedef struct {
    void *to;
    const void *from;
} copy_t;

/* Sorted by size, so that running them takes no decisions. */
typedef struct {
    copy_t *copies[SIZE_COUNT];
    size_t counts[SIZE_COUNT];
    size_t capacities[SIZE_COUNT];
} copy_list_t;

typedef struct {
    twin_t twin;
    const chan360_channel_kind_t *kind;
    shim_t *shim;
    uint8_t *clock;
    uint8_t *load; /* clocks the registers before the inputs */
    copy_list_t into_model;
    copy_list_t out_of_model;
    slices_t slices;
} verilator_twin_t;

static size_t bytes_in(variable_size_t size)
{
    return (size_t)1 << size;
}

static void add_copy(copy_list_t *list, copy_t copy, size_t bytes)
{
    variable_size_t size = IN_8_BITS;

    while (bytes_in(size) < bytes) {
        size++;
    }
    list->copies[size] = memory_reserve(list->copies[size], &list->capacities[size],
                                        list->counts[size] + 1, sizeof copy);
    list->copies[size][list->counts[size]++] = copy;
}

static inline void copy_size(const copy_list_t *list, variable_size_t size)
{
    const copy_t *copies = list->copies[size];
    const size_t count = list->counts[size];

#pragma GCC unroll 8
    for (size_t i = 0; i < count; i++) {
        memcpy(copies[i].to, copies[i].from, bytes_in(size));
    }
}

static void copy_all(const copy_list_t *list)
{
    copy_size(list, IN_8_BITS);
    copy_size(list, IN_16_BITS);
    copy_size(list, IN_32_BITS);
    copy_size(list, IN_64_BITS);
}

static bool step(twin_t *twin, twin_clock_t clock, const chan360_inputs_t *const inputs[],
                 sim_error_t *error)
{
    verilator_twin_t *verilator = (verilator_twin_t *)twin;

    (void)error;
    state_connect(verilator->kind, twin->state, inputs);
    copy_all(&verilator->into_model);
    if (verilator->kind->machine != NULL) {
        slices_pack(&verilator->slices, inputs);
    }

    /* The channel's registers take the old inputs at the same edge that loads the new ones. */
    *verilator->clock = 0;
    *verilator->load = 0;
    shim_eval(verilator->shim);
    *verilator->clock = clock == TWIN_EDGE;
    *verilator->load = 1;
    shim_eval(verilator->shim);
    copy_all(&verilator->out_of_model);
    slices_unpack(&verilator->slices, twin->state);
    return true;
}

static void close_twin(twin_t *twin)
{
    verilator_twin_t *verilator = (verilator_twin_t *)twin;

    for (size_t size = 0; size < SIZE_COUNT; size++) {
        free(verilator->into_model.copies[size]);
        free(verilator->out_of_model.copies[size]);
    }
    slices_free(&verilator->slices);
    shim_close(verilator->shim);
    free(twin->state);
    free(verilator);
}

/* A field of the state may be larger than its variable; the rest of it stays zero. */
static void *low_bytes(void *state, const chan360_signal_t *signal, size_t bytes)
{
    const bool big_endian = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__;

    return (char *)state + signal->offset + (big_endian ? signal->size - bytes : 0);
}

static bool connect_signal(verilator_twin_t *verilator, const state_row_t *row, sim_error_t *error)
{
    const chan360_signal_t *signal = &row->field;
    char *path = verilog_signal_path(verilator->kind, row);
    const shim_variable_t variable = shim_find(verilator->shim, path);
    bool fits = verilog_check_width(path, variable.width, verilog_width(row), error);

    free(path);
    if (fits && verilog_is_slice(row)) {
        if (row->place == 0) {
            slices_add(&verilator->slices, row->signal, variable);
        }
        return true;
    }
    if (fits && variable.size > signal->size) {
        fits = error_set(error, "%s is wider than its field in the C model", signal->name);
    }
    if (!fits) {
        return false;
    }

    void *field = low_bytes(verilator->twin.state, signal, variable.size);
    if (signal->kind == CHAN360_INPUT) {
        add_copy(&verilator->into_model, (copy_t){variable.value, field}, variable.size);
    } else {
        add_copy(&verilator->out_of_model, (copy_t){field, variable.value}, variable.size);
    }
    return true;
}

static bool connect_all(verilator_twin_t *verilator, const chan360_channel_kind_t *kind,
                        sim_error_t *error)
{
    const state_rows_t rows = state_rows_new(kind);
    char *clock_path = verilog_clock_path(kind);
    char *load_path = memory_printf("%s.load_i", kind->module);
    const shim_variable_t clock = shim_find(verilator->shim, clock_path);
    bool connected = verilog_check_width(clock_path, clock.width, 1, error);

    free(clock_path);
    verilator->clock = clock.value;
    verilator->load = shim_find(verilator->shim, load_path).value;
    free(load_path);
    for (size_t i = 0; i < rows.count && connected; i++) {
        connected = connect_signal(verilator, &rows.items[i], error);
    }
    free(rows.items);
    return connected;
}

const bool VERILOG_IS_BUILT_IN = true;

twin_t *verilator_twin_open(const chan360_channel_kind_t *kind, uint64_t seed, sim_error_t *error)
{
    shim_t *shim = shim_open(kind->module, seed);

    if (shim == NULL) {
        error_set(error, "this chan360 was built without the Verilog module %s", kind->module);
        return NULL;
    }

    verilator_twin_t *verilator = memory_new(1, sizeof *verilator);
    verilator->twin = (twin_t){.state = state_new(kind), .step = step, .close = close_twin};
    verilator->kind = kind;
    verilator->shim = shim;
    verilator->slices.machine = kind->machine;
    if (!connect_all(verilator, kind, error)) {
        close_twin(&verilator->twin);
        return NULL;
    }
    return &verilator->twin;
}
