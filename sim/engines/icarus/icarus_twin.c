/* The Verilog under Icarus Verilog as a twin: a vvp process of its own, with vpi_module.c in it.
 * The compiled design and that module lie beside the program, or in $CHAN360_ICARUS_DIR. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "engines/icarus/link.h"
#include "engines/state.h"
#include "engines/twin.h"
#include "engines/verilog_names.h"
#include "support/memory.h"
#include "support/process.h"

_Static_assert((int)LINK_SLICES == (int)CHAN360_PLACES, "a port has a slice for each place");

/* vvp's argument vector. */
enum {
    ARGUMENT_PROGRAM,
    ARGUMENT_NOT_INTERACTIVE,
    ARGUMENT_MODULE_OPTION,
    ARGUMENT_MODULE,
    ARGUMENT_DESIGN,
    ARGUMENT_FIRST_PATH,
};

enum {
    OUR_END,
    VVP_END,
    END_COUNT
};

typedef struct {
    twin_t twin;
    const chan360_channel_kind_t *kind;
    state_row_t *rows; /* by index on the link */
    uint32_t signal_count;
    void *wanted; /* a state with the inputs of the next step */
    link_t link;
    process_t vvp;
    bool vvp_running;
    bool inputs_driven;
} icarus_twin_t;

/* Closing the link is what tells vvp to finish. Returns false unless it does so cleanly. */
static bool stop_vvp(icarus_twin_t *icarus, sim_error_t *error)
{
    const bool was_running = icarus->vvp_running;

    link_close(&icarus->link);
    icarus->vvp_running = false;
    return !was_running || process_finish(&icarus->vvp, error);
}

static bool report_broken_link(icarus_twin_t *icarus, sim_error_t *error)
{
    if (stop_vvp(icarus, error)) {
        error_set(error, "vvp ended before the run did");
    }
    return false;
}

static void add_changed_inputs(icarus_twin_t *icarus, const chan360_inputs_t *const inputs[])
{
    state_connect(icarus->kind, icarus->wanted, inputs);
    for (uint32_t i = 0; i < icarus->signal_count; i++) {
        const chan360_signal_t *signal = &icarus->rows[i].field;

        if (signal->kind != CHAN360_INPUT) {
            continue;
        }

        const uint64_t value = chan360_signal_get(signal, icarus->wanted);
        if (!icarus->inputs_driven || value != chan360_signal_get(signal, icarus->twin.state)) {
            link_add(&icarus->link, (link_entry_t){.index = i, .value = value});
        }
    }
    icarus->inputs_driven = true;
}

static bool step(twin_t *twin, twin_clock_t clock, const chan360_inputs_t *const inputs[],
                 sim_error_t *error)
{
    icarus_twin_t *icarus = (icarus_twin_t *)twin;
    link_t *link = &icarus->link;

    link->outgoing->edge = clock == TWIN_EDGE;
    add_changed_inputs(icarus, inputs);
    if (!link_send(link) || !link_receive(link)) {
        return report_broken_link(icarus, error);
    }
    for (uint32_t i = 0; i < link->incoming->count; i++) {
        const link_entry_t *entry = &link->incoming->entries[i];

        if (entry->index < icarus->signal_count) {
            const chan360_signal_t *field = &icarus->rows[entry->index].field;

            chan360_signal_set(field, twin->state, entry->value);
            chan360_signal_set(field, twin->unknown, entry->unknown);
        }
    }
    return true;
}

static void close_twin(twin_t *twin)
{
    icarus_twin_t *icarus = (icarus_twin_t *)twin;
    sim_error_t too_late_to_matter;

    stop_vvp(icarus, &too_late_to_matter);
    free(icarus->rows);
    free(icarus->wanted);
    free(twin->state);
    free(twin->unknown);
    free(icarus);
}

/* The caller frees it. */
static char *find_folder(void)
{
    const char *chosen = getenv("CHAN360_ICARUS_DIR");

    if (chosen == NULL) {
        return process_own_folder();
    }

    char *folder = realpath(chosen, NULL);
    return folder != NULL ? folder : memory_printf("%s", chosen);
}

static char *link_path(const chan360_channel_kind_t *kind, const state_row_t *row)
{
    char *path = verilog_signal_path(kind, row);

    if (!verilog_is_slice(row)) {
        return path;
    }

    char *slice = memory_printf("%s%c%u", path, LINK_SLICE_MARK, row->place);
    free(path);
    return slice;
}

static char **new_arguments(const icarus_twin_t *icarus, const chan360_channel_kind_t *kind)
{
    /* After the signals come the clock and the NULL. */
    char **arguments = memory_new(ARGUMENT_FIRST_PATH + icarus->signal_count + 2, sizeof(char *));
    char **paths = &arguments[ARGUMENT_FIRST_PATH];
    char *folder = find_folder();

    arguments[ARGUMENT_PROGRAM] = memory_printf("vvp");
    arguments[ARGUMENT_NOT_INTERACTIVE] = memory_printf("-n");
    arguments[ARGUMENT_MODULE_OPTION] = memory_printf("-m");
    arguments[ARGUMENT_MODULE] = memory_printf("%s/chan360.vpi", folder);
    arguments[ARGUMENT_DESIGN] = memory_printf("%s/%s.vvp", folder, kind->module);
    for (uint32_t i = 0; i < icarus->signal_count; i++) {
        paths[i] = link_path(kind, &icarus->rows[i]);
    }
    paths[icarus->signal_count] = verilog_clock_path(kind);
    free(folder);
    return arguments;
}

static void free_arguments(char **arguments)
{
    for (char **argument = arguments; *argument != NULL; argument++) {
        free(*argument);
    }
    free(arguments);
}

static bool check_readable(const char *path, sim_error_t *error)
{
    if (access(path, R_OK) != 0) {
        return error_set(error,
                         "cannot read %s: %s; `make` puts it beside chan360, and "
                         "CHAN360_ICARUS_DIR names another folder",
                         path, strerror(errno));
    }
    return true;
}

static bool start_vvp(icarus_twin_t *icarus, char *const arguments[], sim_error_t *error)
{
    int ends[END_COUNT];

    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0) {
        return error_set(error, "cannot make a socket for vvp: %s", strerror(errno));
    }

    /* A copy of our end in any vvp would keep this one from seeing the link close. */
    if (!link_open(&icarus->link, ends[OUR_END], icarus->signal_count + 1) ||
        fcntl(ends[OUR_END], F_SETFD, FD_CLOEXEC) != 0) {
        error_set(error, "cannot set up a socket for vvp: %s", strerror(errno));
    } else {
        /* Whatever the Verilog prints goes to standard error, away from the results. */
        icarus->vvp_running =
            process_start(&icarus->vvp, arguments, ends[VVP_END], STDERR_FILENO, error);
    }
    close(ends[VVP_END]);
    return icarus->vvp_running;
}

static bool check_widths(icarus_twin_t *icarus, char *const paths[], sim_error_t *error)
{
    link_t *link = &icarus->link;

    if (!link_receive(link) || link->incoming->count != link->path_count) {
        return report_broken_link(icarus, error);
    }
    for (uint32_t i = 0; i < link->path_count; i++) {
        const unsigned found = (unsigned)link->incoming->entries[i].value;
        const unsigned wanted = i < icarus->signal_count ? verilog_width(&icarus->rows[i]) : 1;
        char *slice = strchr(paths[i], LINK_SLICE_MARK);

        if (slice != NULL) {
            *slice = '\0';
        }
        if (!verilog_check_width(paths[i], found, wanted, error)) {
            return false;
        }
    }
    return true;
}

twin_t *icarus_twin_open(const chan360_channel_kind_t *kind, sim_error_t *error)
{
    icarus_twin_t *icarus = memory_new(1, sizeof *icarus);

    icarus->twin = (twin_t){
        .state = state_new(kind),
        .unknown = state_new(kind),
        .step = step,
        .close = close_twin,
    };

    const state_rows_t rows = state_rows_new(kind);
    icarus->kind = kind;
    icarus->rows = rows.items;
    icarus->signal_count = (uint32_t)rows.count;
    icarus->wanted = state_new(kind);

    char **arguments = new_arguments(icarus, kind);
    const bool ready = check_readable(arguments[ARGUMENT_MODULE], error) &&
                       check_readable(arguments[ARGUMENT_DESIGN], error) &&
                       start_vvp(icarus, arguments, error) &&
                       check_widths(icarus, &arguments[ARGUMENT_FIRST_PATH], error);
    free_arguments(arguments);
    if (!ready) {
        close_twin(&icarus->twin);
        return NULL;
    }
    return &icarus->twin;
}
