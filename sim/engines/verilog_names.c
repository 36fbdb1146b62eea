#include "engines/verilog_names.h"

#include <string.h>

#include "support/memory.h"

/* The lines that every channel has go by their own names; the others begin with their group's. */
static char *port_path(const char *module, const char *name, char direction)
{
    static const char *const PLAIN_GROUPS[] = {"host.", "cpu.", "bcu.", "bus."};
    const char *line = strchr(name, '.') + 1;
    const int group_length = (int)(line - name) - 1;

    for (size_t i = 0; i < sizeof PLAIN_GROUPS / sizeof PLAIN_GROUPS[0]; i++) {
        if (strncmp(name, PLAIN_GROUPS[i], strlen(PLAIN_GROUPS[i])) == 0) {
            return memory_printf("%s.%s_%c", module, line, direction);
        }
    }
    return memory_printf("%s.%.*s_%s_%c", module, group_length, name, line, direction);
}

static bool is_port(const chan360_signal_t *signal)
{
    return signal->kind == CHAN360_INPUT || signal->kind == CHAN360_OUTPUT;
}

char *verilog_signal_path(const chan360_channel_kind_t *kind, const state_row_t *row)
{
    static const char *const ENDINGS[] = {
        [CHAN360_WIRE] = "_o",
        [CHAN360_REGISTER] = "_q",
        [CHAN360_TIMER] = ".count_q",
    };
    const chan360_signal_t *signal = row->signal;

    if (is_port(signal)) {
        return port_path(kind->module, signal->name, signal->kind == CHAN360_INPUT ? 'i' : 'o');
    }
    if (row->copies == CHAN360_ONCE) {
        return memory_printf("%s.u_%s%s", kind->module, signal->name, ENDINGS[signal->kind]);
    }
    return memory_printf("%s.g_place[%u].u_%s%s", kind->module, row->place, signal->name,
                         ENDINGS[signal->kind]);
}

bool verilog_is_slice(const state_row_t *row)
{
    return row->copies != CHAN360_ONCE && is_port(row->signal);
}

unsigned verilog_width(const state_row_t *row)
{
    return row->signal->width * (verilog_is_slice(row) ? CHAN360_PLACES : 1U);
}

char *verilog_clock_path(const chan360_channel_kind_t *kind)
{
    return memory_printf("%s.clk_i", kind->module);
}

bool verilog_check_width(const char *path, unsigned found, unsigned wanted, sim_error_t *error)
{
    if (found == 0) {
        return error_set(error, "the Verilog has no %s, which the signal table needs", path);
    }
    if (found != wanted) {
        return error_set(error, "the width of %s is %u in the Verilog and %u in the signal table",
                         path, found, wanted);
    }
    return true;
}
