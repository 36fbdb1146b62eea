#include "cli/run_request.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "cli/interface_options.h"
#include "cli/shell.h"
#include "engines/twin.h"
#include "support/memory.h"
#include "support/quantity.h"
#include "support/suggestion.h"
#include "support/workers.h"

enum {
    HEXADECIMAL = 16,
    WINDOW_BEFORE_NS = 20000, /* of the waveform around a divergence */
    WINDOW_AFTER_NS = 10000,
};

const option_t RUN_OPTIONS[RUN_OPTION_COUNT] = {
    [OPTION_ENGINE] = {"engine", "NAME",
                       "cosim (default: C against Verilator), c, verilator, icarus, board", false},
    [OPTION_SET] = SET_OPTION,
    [OPTION_WAVE] = {"wave", "OUT.vcd|.fst", "Writes a waveform, and the GTKWave layout OUT.gtkw",
                     false},
    [OPTION_FROM] = {"from", "TIME", "Begins the waveform at this time, such as 1.5ms", false},
    [OPTION_TO] = {"to", "TIME", "Ends the waveform at this time", false},
    [OPTION_FLIP] = {"flip", "SIGNAL@TIME",
                     "Upsets a register of the C model: ch1.count.value@30us", false},
    [OPTION_JSON] = {"json", NULL, "Prints one JSON object for each scenario", false},
    [OPTION_JUNIT] = {"junit", "OUT.xml", "Also writes a JUnit report, for a CI system", false},
    [OPTION_OUT] = {"out", "FOLDER", "Where `dump` and `save=` write (default: here)", false},
    [OPTION_STALL] = {"stall", "SEED", "Puts random clocks without tick_enable between ticks",
                      false},
    [OPTION_NO_SKIP] = {"no-skip", NULL, "Makes the C engine run idle ticks one by one", false},
    [OPTION_WAIVE] = WAIVE_OPTION,
    [OPTION_ORACLE] = {"oracle", NULL, "Holds every run to the oracle, as `expect oracle` does",
                       false},
    [OPTION_JOBS] = JOBS_OPTION,
    [OPTION_REPEAT] = {"repeat", "N|forever", "Runs a scenario again and again, as for a scope",
                       false},
    [OPTION_PORT] = {"port", "DEVICE", "The board's serial port, such as /dev/ttyUSB1", false},
    [OPTION_EXTERNAL] = {"external", "ADDR", "Uses the real device on the board's cable instead",
                         true},
    [OPTION_LOG_PARITY] = {"log-parity", NULL,
                           "Has the board count bad parity on bus in, and go on", false},
    [OPTION_TRIGGER] = {"trigger", "TAG", "Starts the board's trace at this tag, such as status_in",
                        false},
    [OPTION_TRACE_POLLS] = {"trace-polls", NULL, "Keeps unclaimed polls in the board's trace",
                            false},
};

/* The options that decide what a run does, as against what it shows. */
static const run_option_t REPEATED_OPTIONS[] = {OPTION_ENGINE, OPTION_FLIP, OPTION_OUT,
                                                OPTION_STALL};

bool run_request_engine(const arguments_t *arguments, bench_engine_t *engine, sim_error_t *error)
{
    const char *name = arguments_value(arguments, "engine");

    if (name == NULL && !VERILOG_IS_BUILT_IN) {
        *engine = BENCH_C;
    }
    if (name == NULL || bench_find_engine(name, engine)) {
        return true;
    }

    suggestion_t suggestion = suggestion_for(name, strlen(name));
    error_set(error, "there is no engine '%s'; the engines are", name);
    for (bench_engine_t other = 0; other < BENCH_ENGINE_COUNT; other++) {
        error_set(error, "%s%s %s", error->text, other == 0 ? "" : ",", bench_engine_name(other));
        suggestion_offer(&suggestion, bench_engine_name(other));
    }
    return suggestion_tell(&suggestion, error);
}

bool run_request_jobs(const arguments_t *arguments, unsigned *jobs, sim_error_t *error)
{
    uint64_t number = workers_available();

    if (!arguments_number(arguments, "jobs", &number, error) || number == 0 ||
        number > WORKERS_MOST) {
        return error_set(error, "--jobs takes a decimal number from 1 to %d", WORKERS_MOST);
    }
    *jobs = (unsigned)number;
    return true;
}

static bool read_time(const char *text, run_option_t option, uint64_t *ns, sim_error_t *error)
{
    return text == NULL || quantity_parse_time(text, ns, error) ||
           error_set(error, "--%s: %s", RUN_OPTIONS[option].name, error->text);
}

static bool read_wave(const arguments_t *arguments, waveform_request_t *wave, sim_error_t *error)
{
    const char *from = arguments->values[OPTION_FROM];
    const char *to = arguments->values[OPTION_TO];

    wave->path = arguments->values[OPTION_WAVE];
    wave->to_ns = UINT64_MAX;
    if (wave->path == NULL) {
        return (from == NULL && to == NULL) || error_set(error, "--from and --to need --wave");
    }
    if (arguments->operand_count > 1) {
        return error_set(error, "--wave takes one scenario at a time");
    }
    if (!read_time(from, OPTION_FROM, &wave->from_ns, error) ||
        !read_time(to, OPTION_TO, &wave->to_ns, error)) {
        return false;
    }
    return wave->from_ns <= wave->to_ns || error_set(error, "--from %s is after --to %s", from, to);
}

static const char *after_prefix(const char *text, const char *prefix)
{
    return strncasecmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

/* The name may be copied from a waveform, with its top scope. */
static bool read_flip(run_request_t *request, const char *text, sim_error_t *error)
{
    if (text == NULL) {
        return true;
    }

    run_flip_t *flip = &request->options.flip;
    const char *unscoped = after_prefix(text, "model.");
    const char *digit = after_prefix(unscoped != NULL ? unscoped : text, "ch");
    const char *at = strchr(text, '@');
    if (digit == NULL || !isxdigit((unsigned char)digit[0]) || digit[1] != '.' || at == NULL) {
        return error_set(error, "--flip %s is not of the form ch1.count.value@30us", text);
    }

    const char *name = digit + strlen("1.");
    request->flipped_signal = memory_printf("%.*s", (int)(at - name), name);
    flip->signal = request->flipped_signal;
    flip->channel = (unsigned)strtoul(digit, NULL, HEXADECIMAL);
    return read_time(at + 1, OPTION_FLIP, &flip->time_ns, error);
}

static bool read_stall(const arguments_t *arguments, bench_options_t *bench, sim_error_t *error)
{
    bench->stall = arguments->values[OPTION_STALL] != NULL;
    return arguments_number(arguments, RUN_OPTIONS[OPTION_STALL].name, &bench->stall_seed, error);
}

static bool read_passes(run_request_t *request, sim_error_t *error)
{
    const arguments_t *arguments = request->arguments;
    const char *text = arguments->values[OPTION_REPEAT];

    request->passes = 1;
    if (text != NULL && strcasecmp(text, "forever") == 0) {
        request->passes = UINT64_MAX;
        return arguments->operand_count == 1 ||
               error_set(error, "--repeat forever takes one scenario");
    }
    return (arguments_number(arguments, RUN_OPTIONS[OPTION_REPEAT].name, &request->passes, error) &&
            request->passes != 0) ||
           error_set(error, "--repeat takes a decimal number from 1, or forever");
}

static bool read_sweep(run_request_t *request, sim_error_t *error)
{
    static const run_option_t FOR_ONE_RUN[] = {OPTION_WAVE, OPTION_REPEAT};

    if (!sweep_read(&request->sweep, request->arguments, error)) {
        return false;
    }

    const size_t count = sweep_count(&request->sweep);
    for (size_t i = 0; count > 1 && i < sizeof FOR_ONE_RUN / sizeof FOR_ONE_RUN[0]; i++) {
        if (request->arguments->values[FOR_ONE_RUN[i]] != NULL) {
            return error_set(error, "--%s takes one value for each --set, and these make %zu runs",
                             RUN_OPTIONS[FOR_ONE_RUN[i]].name, count);
        }
    }
    request->options.writes_nothing = count > 1;
    return true;
}

bool run_request_read(run_request_t *request, const arguments_t *arguments, sim_error_t *error)
{
    const char *const *values = arguments->values;
    run_options_t *options = &request->options;

    *request = (run_request_t){
        .arguments = arguments,
        .options.output_folder = values[OPTION_OUT],
        .options.bench.no_skip = values[OPTION_NO_SKIP] != NULL,
        .options.oracle = values[OPTION_ORACLE] != NULL,
        .json = values[OPTION_JSON] != NULL,
        .junit_path = values[OPTION_JUNIT],
    };
    if (arguments->operand_count == 0) {
        return error_set(error, "name a scenario to run");
    }
    if (options->output_folder != NULL && options->output_folder[0] == '\0') {
        return error_set(error, "--out needs the name of a folder");
    }
    return run_request_engine(arguments, &options->bench.engine, error) &&
           run_request_jobs(arguments, &request->jobs, error) &&
           read_wave(arguments, &options->wave, error) &&
           read_flip(request, values[OPTION_FLIP], error) &&
           interface_options_read_waivers(arguments, &options->waived, error) &&
           read_stall(arguments, &options->bench, error) && read_passes(request, error) &&
           read_sweep(request, error) && run_request_board(request, error);
}

char *run_request_wave_command(const run_request_t *request, const char *path, uint64_t time_ns)
{
    const arguments_t *arguments = request->arguments;
    const uint64_t from_ns = time_ns > WINDOW_BEFORE_NS ? time_ns - WINDOW_BEFORE_NS : 0;
    char *command = NULL;

    shell_add_word(&command, "", arguments->program);
    shell_add_word(&command, "", "run");
    shell_add_word(&command, path[0] == '-' ? "./" : "", path);
    for (size_t i = 0; i < sizeof REPEATED_OPTIONS / sizeof REPEATED_OPTIONS[0]; i++) {
        const run_option_t option = REPEATED_OPTIONS[i];

        if (arguments->values[option] != NULL) {
            shell_add_word(&command, "--", RUN_OPTIONS[option].name);
            shell_add_word(&command, "", arguments->values[option]);
        }
    }
    for (size_t i = 0; i < request->sweep.list_count; i++) {
        char *assignment = sweep_assignment(&request->sweep, request->combination, i);

        shell_add_word(&command, "--", RUN_OPTIONS[OPTION_SET].name);
        shell_add_word(&command, "", assignment);
        free(assignment);
    }

    char *whole = memory_printf("%s --wave divergence.vcd --from %" PRIu64 "ns --to %" PRIu64 "ns",
                                command, from_ns, time_ns + WINDOW_AFTER_NS);
    free(command);
    return whole;
}

void run_request_free(run_request_t *request)
{
    sweep_free(&request->sweep);
    free(request->flipped_signal);
    free(request->options.board.externals);
}
