/* The user's control unit, inside the module that scripts/unit/adapter.awk writes around it. */
#include <stdlib.h>

#include "chan360/timer.h"
#include "engines/verilator/shim.h"
#include "external/model.h"
#include "support/memory.h"

#define MODULE "chan360_external"

enum {
    RESET_CLOCKS = 4,
};

typedef struct {
    chan360_bus_out_t out;
    chan360_unit_lines_t in;
} lines_t;

typedef struct {
    const char *name;
    size_t offset; /* of one byte in a lines_t */
} line_t;

#define OUT(line) #line, offsetof(lines_t, out.line)
#define IN(line)  #line, offsetof(lines_t, in.bus.line)

static const line_t LINES[] = {
    {OUT(operational_out)},
    {OUT(select_out)},
    {OUT(hold_out)},
    {OUT(address_out)},
    {OUT(command_out)},
    {OUT(service_out)},
    {OUT(suppress_out)},
    {OUT(bus_out)},
    {OUT(bus_out_parity)},
    {OUT(mark_0_out)},
    {OUT(mark_1_out)},
    {OUT(mark_out_parity)},
    {OUT(bus_1_out)},
    {OUT(bus_1_out_parity)},
    {IN(operational_in)},
    {IN(select_in)},
    {IN(address_in)},
    {IN(status_in)},
    {IN(service_in)},
    {IN(request_in)},
    {IN(bus_in)},
    {IN(bus_in_parity)},
    {IN(disconnect_in)},
    {IN(mark_0_in)},
    {IN(mark_1_in)},
    {IN(mark_in_parity)},
    {IN(bus_1_in)},
    {IN(bus_1_in_parity)},
    {"metering_in", offsetof(lines_t, in.metering_in)},
};

enum {
    LINE_LIMIT = sizeof LINES / sizeof LINES[0],
};

typedef struct {
    external_model_t model;
    shim_t *shim;
    uint8_t *clock;
    uint8_t *load; /* clocks the registers before the inputs */
    lines_t lines;

    /* The inputs come first. */
    external_line_t present[LINE_LIMIT];
    uint8_t *ports[LINE_LIMIT];
    size_t input_count;
} unit_t;

static shim_variable_t find_port(const unit_t *unit, const char *name, bool is_input)
{
    char *path = memory_printf(MODULE ".%s_%c", name, is_input ? 'i' : 'o');
    const shim_variable_t port = shim_find(unit->shim, path);

    free(path);
    return port;
}

static void find_lines(unit_t *unit)
{
    for (size_t i = 0; i < LINE_LIMIT; i++) {
        const bool is_input = LINES[i].offset < offsetof(lines_t, in);
        const shim_variable_t port = find_port(unit, LINES[i].name, is_input);
        const size_t next = unit->model.line_count;

        if (port.width == 0) {
            continue;
        }
        unit->present[next] =
            (external_line_t){LINES[i].name, port.width, (uint8_t *)&unit->lines + LINES[i].offset};
        unit->ports[next] = port.value;
        unit->model.line_count++;
        unit->input_count += is_input ? 1 : 0;
    }
}

/* Returns whether the unit goes on. */
static bool half_clock(const unit_t *unit, bool level)
{
    *unit->clock = level;
    *unit->load = !level;
    return shim_eval_at(unit->shim, unit->model.time_ns);
}

static void clock_once(unit_t *unit)
{
    if (unit->model.has_stopped) {
        return;
    }
    for (size_t i = 0; i < unit->input_count; i++) {
        *unit->ports[i] = *unit->present[i].value;
    }
    unit->model.has_stopped = !half_clock(unit, false) || !half_clock(unit, true);
    for (size_t i = unit->input_count; i < unit->model.line_count; i++) {
        *unit->present[i].value = *unit->ports[i];
    }
}

static chan360_unit_lines_t tick(void *state, const chan360_bus_out_t *out)
{
    unit_t *unit = state;

    if (!unit->model.has_stopped) {
        unit->model.time_ns += CHAN360_TICK_NS;
    }
    unit->lines.out = *out;
    clock_once(unit);
    return unit->lines.in;
}

/* This stands for the run's first tick, which the system keeps from its units. */
static void power_on(unit_t *unit, uint8_t address)
{
    uint8_t *reset = find_port(unit, "reset", true).value;
    uint8_t *jumpers = find_port(unit, "address", true).value;

    *jumpers = address;
    *reset = true;
    unit->model.time_ns = CHAN360_TICK_NS;
    for (size_t i = 0; i < unit->input_count; i++) {
        *unit->ports[i] = 0;
    }
    unit->model.has_stopped = !half_clock(unit, true); /* the first evaluation sees no edge */
    for (unsigned i = 0; i < RESET_CLOCKS; i++) {
        clock_once(unit);
    }
    *reset = false;
}

static void close_model(external_model_t *model)
{
    unit_t *unit = (unit_t *)model;

    shim_close(unit->shim);
    free(unit);
}

external_model_t *external_model_open(uint8_t address, sim_error_t *error)
{
    shim_t *shim = shim_open(MODULE, address);

    if (shim == NULL) {
        error_set(error, "this chan360 has no external unit: build yours in with `make unit "
                         "RTL=FILE TOP=MODULE`, or give --engine board for gear on a cable");
        return NULL;
    }

    unit_t *unit = memory_new(1, sizeof *unit);
    unit->model = (external_model_t){
        .attachment = {.tick = tick, .state = unit, .address = address},
        .lines = unit->present,
        .close = close_model,
    };
    unit->shim = shim;
    unit->clock = find_port(unit, "clk", true).value;
    unit->load = find_port(unit, "load", true).value;
    find_lines(unit);
    power_on(unit, address);
    return &unit->model;
}
