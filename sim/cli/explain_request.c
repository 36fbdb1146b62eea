#include "cli/explain_request.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "cli/run_request.h"
#include "report/page.h"
#include "runner/machine.h"
#include "support/memory.h"
#include "support/quantity.h"
#include "support/suggestion.h"

enum {
    DECIMAL = 10,
    HEXADECIMAL = 16,
};

const option_t EXPLAIN_OPTIONS[EXPLAIN_OPTION_COUNT] = {
    [EXPLAIN_LEVEL] = {"level", "NAME", "How much is told: ccws, sequences, steps (default)",
                       false},
    [EXPLAIN_FROM] = {"from", "TIME", "Begins at this time, such as 12us", false},
    [EXPLAIN_TO] = {"to", "TIME", "Ends at this time", false},
    [EXPLAIN_CCW] = {"ccw", "N[-M]", "Keeps to these CCWs, by their numbers in the narration",
                     false},
    [EXPLAIN_UNFOLD] = {"unfold", NULL, "Tells and draws every byte", false},
    [EXPLAIN_CHANNEL] = {"channel", "N", "The channel to follow (default: the first that is used)",
                         false},
    [EXPLAIN_HTML] = {"html", "FILE", "Writes a page to step through", false},
    [EXPLAIN_SVG] = {"svg", "FILE", "Writes a timing diagram", false},
    [EXPLAIN_WAVEDROM] = {"wavedrom", "FILE", "Writes that diagram for WaveDrom", false},
    [EXPLAIN_SIGNALS] = {"signals", "NAME,...", "The diagram's rows, such as clock.t0,count.value",
                         true},
    [EXPLAIN_SET] = SET_OPTION,
    [EXPLAIN_ENGINE] = {"engine", "NAME", "c (default), cosim, verilator, icarus", false},
    [EXPLAIN_OUT] = {"out", "FOLDER", "Where `dump` and `save=` write (default: here)", false},
};

static const explain_option_t DRAWINGS[] = {EXPLAIN_HTML, EXPLAIN_SVG, EXPLAIN_WAVEDROM};

static bool read_time(const arguments_t *arguments, explain_option_t option, uint64_t *ns,
                      sim_error_t *error)
{
    const char *text = arguments->values[option];

    return text == NULL || quantity_parse_time(text, ns, error) ||
           error_set(error, "--%s: %s", EXPLAIN_OPTIONS[option].name, error->text);
}

/* Returns where the number ends, or NULL if there is none from 1 on. */
static const char *read_ordinal(const char *text, uint64_t *number)
{
    char *end = NULL;

    errno = 0;
    *number = isdigit((unsigned char)text[0]) ? strtoull(text, &end, DECIMAL) : 0;
    return *number != 0 && errno == 0 ? end : NULL;
}

static bool read_ccws(explain_request_t *request, const char *text, sim_error_t *error)
{
    const char *rest = read_ordinal(text, &request->first_ccw);

    request->last_ccw = request->first_ccw;
    if (rest != NULL && rest[0] == '-') {
        rest = read_ordinal(rest + 1, &request->last_ccw);
    }
    return (rest != NULL && rest[0] == '\0' && request->first_ccw <= request->last_ccw) ||
           error_set(error, "--ccw %s is not a decimal number from 1, or a range such as 2-4",
                     text);
}

static bool read_window(explain_request_t *request, sim_error_t *error)
{
    const char *const *values = request->arguments->values;
    window_t *window = &request->account.window;

    if (values[EXPLAIN_CCW] != NULL) {
        return values[EXPLAIN_FROM] == NULL && values[EXPLAIN_TO] == NULL
                   ? read_ccws(request, values[EXPLAIN_CCW], error)
                   : error_set(error, "give --ccw, or --from and --to, but not both");
    }
    return read_time(request->arguments, EXPLAIN_FROM, &window->from_ns, error) &&
           read_time(request->arguments, EXPLAIN_TO, &window->to_ns, error) &&
           (window->from_ns < window->to_ns || error_set(error, "--from must be before --to"));
}

/* Several values give a table, and nothing else. */
static bool read_sweep(explain_request_t *request, sim_error_t *error)
{
    if (!sweep_read(&request->sweep, request->arguments, error)) {
        return false;
    }
    for (size_t option = 0; option < EXPLAIN_SET && sweep_count(&request->sweep) > 1; option++) {
        if (request->arguments->values[option] != NULL) {
            return error_set(error, "--%s needs one run, but --set gives %zu",
                             EXPLAIN_OPTIONS[option].name, sweep_count(&request->sweep));
        }
    }
    return true;
}

static bool unknown_level(const char *name, sim_error_t *error)
{
    suggestion_t suggestion = suggestion_for(name, strlen(name));

    for (level_t level = 0; level < LEVEL_COUNT; level++) {
        suggestion_offer(&suggestion, level_name(level));
    }
    error_set(error, "there is no level '%s'; the levels are ccws, sequences and steps", name);
    return suggestion_tell(&suggestion, error);
}

bool explain_request_read(explain_request_t *request, const arguments_t *arguments,
                          sim_error_t *error)
{
    const char *const *values = arguments->values;
    bench_engine_t *engine = &request->account.run.bench.engine;

    *request = (explain_request_t){
        .arguments = arguments,
        .level = LEVEL_STEP,
        .unfolded = values[EXPLAIN_UNFOLD] != NULL,
        .account.run.bench.engine = BENCH_C,
        .account.run.output_folder = values[EXPLAIN_OUT],
        .account.window.to_ns = UINT64_MAX,
    };
    if (arguments->operand_count != 1) {
        return error_set(error, "name one scenario to explain");
    }
    if (values[EXPLAIN_OUT] != NULL && values[EXPLAIN_OUT][0] == '\0') {
        return error_set(error, "--out needs the name of a folder");
    }
    if (values[EXPLAIN_LEVEL] != NULL && !level_find(values[EXPLAIN_LEVEL], &request->level)) {
        return unknown_level(values[EXPLAIN_LEVEL], error);
    }
    return read_window(request, error) && read_sweep(request, error) &&
           run_request_engine(arguments, engine, error) &&
           (*engine != BENCH_BOARD || error_set(error, "a board does not show its registers"));
}

/* What depends on the scenario */

static uint8_t first_used_channel(const scenario_t *scenario)
{
    uint8_t lowest = 0;

    for (size_t i = 0; i < scenario->statement_count; i++) {
        const statement_t *statement = &scenario->statements[i];
        const bool starts = statement->kind == STATEMENT_SIO || statement->kind == STATEMENT_IPL;

        if (starts && scenario->channels[statement->channel].line != 0) {
            return statement->channel;
        }
    }
    while (scenario->channels[lowest].line == 0) {
        lowest++;
    }
    return lowest;
}

static bool choose_channel(explain_request_t *request, const scenario_t *scenario,
                           sim_error_t *error)
{
    const char *text = request->arguments->values[EXPLAIN_CHANNEL];
    uint8_t *channel = &request->account.channel;

    if (text == NULL) {
        *channel = first_used_channel(scenario);
        return true;
    }
    if (!isxdigit((unsigned char)text[0]) || text[1] != '\0') {
        return error_set(error, "--channel %s is not a digit from 0 to F", text);
    }
    *channel = (uint8_t)strtoul(text, NULL, HEXADECIMAL);
    return scenario->channels[*channel].line != 0 ||
           error_set(error, "%s declares no channel %X", scenario->path, *channel);
}

static void add_signal(signal_list_t *list, const chan360_signal_t *signal)
{
    list->items = memory_reserve(list->items, &list->capacity, list->count + 1,
                                 sizeof(const chan360_signal_t *));
    list->items[list->count++] = signal;
}

/* A name that ends with * stands for all that begin so. */
static bool add_rows(signal_list_t *rows, const chan360_channel_kind_t *kind, const char *name,
                     size_t length, sim_error_t *error)
{
    const bool is_prefix = name[length - 1] == '*';
    const size_t compared = is_prefix ? length - 1 : length;
    const size_t count_before = rows->count;

    for (size_t i = 0; i < chan360_signal_count(kind); i++) {
        const chan360_signal_t *signal = chan360_signal_at(kind, i);

        if (strncasecmp(signal->name, name, compared) == 0 &&
            (is_prefix || signal->name[compared] == '\0')) {
            add_signal(rows, signal);
        }
    }
    if (rows->count == count_before) {
        error_set(error, "--signals: the %s has no signal '%.*s'; `chan360 signals %s` lists them",
                  kind->name, (int)length, name, kind->name);
        return suggest_signal(kind, name, length, error);
    }
    return true;
}

static bool read_rows(explain_request_t *request, const chan360_channel_kind_t *kind,
                      sim_error_t *error)
{
    static const char SEPARATORS[] = ",; ";
    const value_list_t lists = request->arguments->lists[EXPLAIN_SIGNALS];

    for (size_t i = 0; i < lists.count; i++) {
        for (const char *name = lists.items[i]; *name != '\0'; name += strspn(name, SEPARATORS)) {
            const size_t length = strcspn(name, SEPARATORS);

            if (length != 0 && !add_rows(&request->rows, kind, name, length, error)) {
                return false;
            }
            name += length;
        }
    }
    return true;
}

static void list_traced(explain_request_t *request, const chan360_channel_kind_t *kind)
{
    const bool has_page = request->arguments->values[EXPLAIN_HTML] != NULL;

    for (size_t i = 0; i < request->rows.count; i++) {
        add_signal(&request->traced, request->rows.items[i]);
        if (request->rows.items[i]->kind == CHAN360_TIMER) {
            request->account.run.bench.observe_every_tick = true;
        }
    }
    for (const guide_row_t *row = guide_of(kind)->rows; row->signal != NULL; row++) {
        add_signal(&request->traced, chan360_find_signal(kind, row->signal));
    }
    for (size_t i = 0; has_page && i < chan360_signal_count(kind); i++) {
        if (page_shows(kind, chan360_signal_at(kind, i))) {
            add_signal(&request->traced, chan360_signal_at(kind, i));
        }
    }
    request->account.signals = request->traced.items;
    request->account.signal_count = request->traced.count;
    request->account.keeps_inferred = has_page;
}

static bool check_drawings(const explain_request_t *request, const scenario_t *scenario,
                           bool *has_any, sim_error_t *error)
{
    const char *const *values = request->arguments->values;

    for (size_t i = 0; i < sizeof DRAWINGS / sizeof DRAWINGS[0]; i++) {
        const char *path = values[DRAWINGS[i]];
        const char *option = EXPLAIN_OPTIONS[DRAWINGS[i]].name;

        if (path != NULL && (path[0] == '\0' || scenario_reads(scenario, path))) {
            return path[0] == '\0'
                       ? error_set(error, "--%s needs the name of a file", option)
                       : error_set(error, "--%s %s would replace an input", option, path);
        }
        for (size_t earlier = 0; path != NULL && earlier < i; earlier++) {
            if (values[DRAWINGS[earlier]] != NULL && strcmp(values[DRAWINGS[earlier]], path) == 0) {
                return error_set(error, "two drawings cannot both be %s", path);
            }
        }
        *has_any = *has_any || path != NULL;
    }
    return true;
}

bool explain_request_fit(explain_request_t *request, const scenario_t *scenario, sim_error_t *error)
{
    bool draws = false;

    if (!choose_channel(request, scenario, error) ||
        !check_drawings(request, scenario, &draws, error)) {
        return false;
    }

    const scenario_channel_t *channel = &scenario->channels[request->account.channel];
    const chan360_channel_kind_t *kind = machine_find_kind(channel->model, error);
    if (kind == NULL) {
        return error_locate(error, scenario->path, channel->line);
    }
    if (!read_rows(request, kind, error)) {
        return false;
    }
    if (draws) {
        list_traced(request, kind);
    }
    return draws || request->rows.count == 0 ||
           error_set(error, "--signals needs --svg, --wavedrom or --html");
}

void explain_request_free(explain_request_t *request)
{
    sweep_free(&request->sweep);
    free(request->rows.items);
    free(request->traced.items);
}
