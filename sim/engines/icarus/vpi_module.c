/* The bench's end inside Icarus Verilog: drives the top module's clock and inputs, and reports the
 * signals that change. link.h describes the messages.
 *
 * A step takes two units of simulated time, one for the edge and one for the inputs, so that each
 * has settled before the next thing happens. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <vpi_user.h>

#include "engines/icarus/link.h"
#include "support/memory.h"

enum {
    VECTOR_WORD_BITS = 32, /* of an s_vpi_vecval */
    DECIMAL = 10,
};

typedef struct {
    vpiHandle handle;
    unsigned whole_width;
    unsigned width; /* of the slice, or of the whole */
    unsigned lowest_bit;
    s_vpi_vecval *driven; /* the whole, as it was last put; its slices share it */
    bool changed;
} watched_t;

typedef PLI_INT32 callback_t(p_cb_data data);

/* One vvp process runs one channel, or one machine. */
static link_t bench;
static watched_t *watched;
static watched_t *clock_input;

static PLI_INT32 report_and_listen(p_cb_data data);

static void call_after_settling(callback_t *callback)
{
    s_vpi_time delay = {.type = vpiSimTime, .low = 1};
    s_cb_data request = {.reason = cbAfterDelay, .cb_rtn = callback, .time = &delay};

    vpi_free_object(vpi_register_cb(&request));
}

static void put(const watched_t *signal, uint64_t number)
{
    s_vpi_value value = {.format = vpiVectorVal, .value.vector = signal->driven};

    for (unsigned i = 0; i < signal->width; i++) {
        const unsigned bit = signal->lowest_bit + i;
        const uint32_t mask = UINT32_C(1) << bit % VECTOR_WORD_BITS;
        s_vpi_vecval *word = &signal->driven[bit / VECTOR_WORD_BITS];
        const uint32_t others = (uint32_t)word->aval & ~mask;

        word->aval = (PLI_INT32)((number >> i & 1U) != 0 ? others | mask : others);
    }
    vpi_put_value(signal->handle, &value, NULL, vpiNoDelay);
}

static uint64_t bit_of(PLI_INT32 word, unsigned bit)
{
    return (uint32_t)word >> bit % VECTOR_WORD_BITS & 1U;
}

static link_entry_t get(uint32_t index)
{
    const watched_t *signal = &watched[index];
    s_vpi_value value = {.format = vpiVectorVal};
    link_entry_t entry = {.index = index};

    vpi_get_value(signal->handle, &value);
    for (unsigned i = 0; i < signal->width; i++) {
        const unsigned bit = signal->lowest_bit + i;
        const s_vpi_vecval word = value.value.vector[bit / VECTOR_WORD_BITS];

        entry.value |= bit_of(word.aval, bit) << i;
        entry.unknown |= bit_of(word.bval, bit) << i;
    }
    entry.value &= ~entry.unknown;
    return entry;
}

static PLI_INT32 change_inputs(p_cb_data data)
{
    (void)data;
    put(clock_input, 0);
    for (uint32_t i = 0; i < bench.incoming->count; i++) {
        const link_entry_t *entry = &bench.incoming->entries[i];

        put(&watched[entry->index], entry->value);
    }
    call_after_settling(report_and_listen);
    return 0;
}

/* Sends the outgoing message and begins the step that the bench asks for, if it is still there. */
static void send_and_listen(void)
{
    if (!link_send(&bench) || !link_receive(&bench)) {
        link_close(&bench);
        vpi_control(vpiFinish, 0);
        return;
    }
    if (bench.incoming->edge) {
        put(clock_input, 1);
    }
    call_after_settling(change_inputs);
}

static PLI_INT32 report_and_listen(p_cb_data data)
{
    (void)data;
    for (uint32_t i = 0; &watched[i] != clock_input; i++) {
        if (watched[i].changed) {
            link_add(&bench, get(i));
            watched[i].changed = false;
        }
    }
    send_and_listen();
    return 0;
}

static PLI_INT32 note_change(p_cb_data data)
{
    ((watched_t *)data->user_data)->changed = true;
    return 0;
}

static void measure(watched_t *signal, bool is_slice, unsigned slice)
{
    signal->whole_width = (unsigned)vpi_get(vpiSize, signal->handle);
    signal->width = signal->whole_width / (is_slice ? LINK_SLICES : 1);
    signal->lowest_bit = is_slice ? (LINK_SLICES - 1 - slice) * signal->width : 0;
    signal->driven =
        slice != 0 ? signal[-1].driven
                   : memory_new(signal->whole_width / VECTOR_WORD_BITS + 1, sizeof *signal->driven);
}

static void watch(watched_t *signal, char *path)
{
    char *mark = strchr(path, LINK_SLICE_MARK);
    unsigned slice = 0;

    if (mark != NULL) {
        slice = (unsigned)strtoul(mark + 1, NULL, DECIMAL);
        *mark = '\0';
    }

    s_vpi_time no_time = {.type = vpiSuppressTime};
    s_vpi_value no_value = {.format = vpiSuppressVal};
    s_cb_data request = {
        .reason = cbValueChange,
        .cb_rtn = note_change,
        .obj = vpi_handle_by_name(path, NULL),
        .time = &no_time,
        .value = &no_value,
        .user_data = (PLI_BYTE8 *)signal,
    };

    if (request.obj != NULL) {
        signal->handle = request.obj;
        measure(signal, mark != NULL, slice);
        signal->changed = true;
        vpi_register_cb(&request);
    }
}

static PLI_INT32 start(p_cb_data data)
{
    s_vpi_vlog_info command_line = {0};

    (void)data;
    vpi_get_vlog_info(&command_line);

    /* The first argument is the compiled design. */
    char **paths = command_line.argv + 1;
    const uint32_t path_count = (uint32_t)command_line.argc - 1;
    if (path_count == 0 || !link_open(&bench, STDIN_FILENO, path_count)) {
        vpi_control(vpiFinish, 0);
        return 0;
    }
    watched = memory_new(path_count, sizeof *watched);
    clock_input = &watched[path_count - 1];
    for (uint32_t i = 0; i < path_count; i++) {
        watch(&watched[i], paths[i]);
        link_add(&bench, (link_entry_t){.index = i, .value = watched[i].whole_width});
    }
    send_and_listen();
    return 0;
}

static void register_start(void)
{
    s_cb_data request = {.reason = cbStartOfSimulation, .cb_rtn = start};

    vpi_register_cb(&request);
}

void (*vlog_startup_routines[])(void) = {register_start, NULL};
