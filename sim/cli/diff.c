/* chan360 diff: compares two waveforms. */
#include "cli/diff.h"

static const option_t OPTIONS[] = {
    {"scope-a", "SCOPE", "Compares only this scope of A, with names from there on", false},
    {"scope-b", "SCOPE", "The same for B", false},
    {"scope", "SCOPE", "The same for both", false},
    {"ignore", "PATTERN", "Leaves out these signals or scopes; * and ? are wild", true},
    {"from", "TIME", "Compares from this time", false},
    {"to", "TIME", "Compares up to this time", false},
    {"shift", "TIME", "Adds this to B's times", false},
    {"tolerance", "TIME", "Lets an edge be this much earlier or later", false},
    {"ignore-x", NULL, "Lets X match any value", false},
    {"wave", "OUT.vcd|.fst", "Writes both sides, a mismatch trace and a GTKWave layout", false},
    {"protocol", NULL, "Compares the interfaces' sequences instead of edges", false},
    MAP_OPTION,
    {"map-a", "FILE", "A map for A alone", false},
    {"map-b", "FILE", "A map for B alone", false},
    SAMPLE_RATE_OPTION,
    RESOLUTION_OPTION,
    STREAMING_OPTION,
    {"json", NULL, "Prints one JSON object", false},
};

static const struct {
    const char *scope;
    const char *map;
} SIDE_OPTIONS[SIDE_COUNT] = {{"scope-a", "map-a"}, {"scope-b", "map-b"}};

static const char *const EDGE_OPTIONS[] = {"ignore", "tolerance", "wave", NULL};

static bool read_source(const arguments_t *arguments, side_t side, capture_source_t *source,
                        sim_error_t *error)
{
    const char *scope = arguments_value(arguments, SIDE_OPTIONS[side].scope);
    const char *map = arguments_value(arguments, SIDE_OPTIONS[side].map);

    *source = (capture_source_t){
        .path = arguments->operands[side],
        .scope = scope != NULL ? scope : arguments_value(arguments, "scope"),
        .map_path = map != NULL ? map : arguments_value(arguments, "map"),
        .map_may_miss = map == NULL,
        .resolution = -1,
    };
    return interface_options_read_rate(arguments, &source->sample_rate, error) &&
           interface_options_read_streamers(arguments, &source->streamers, error) &&
           interface_options_read_duration(arguments, "resolution", &source->resolution, error);
}

static bool suits_the_mode(const arguments_t *arguments, sim_error_t *error)
{
    if (arguments_value(arguments, "protocol") == NULL) {
        if (arguments_list(arguments, "streaming").count != 0) {
            return error_set(error, "--streaming is for --protocol");
        }
        return arguments_value(arguments, "resolution") == NULL ||
               error_set(error, "--resolution is for --protocol; edges take --tolerance");
    }
    for (const char *const *name = EDGE_OPTIONS; *name != NULL; name++) {
        if (arguments_value(arguments, *name) != NULL) {
            return error_set(error, "--%s is for edges, and does not go with --protocol", *name);
        }
    }
    return true;
}

static bool read_request(const arguments_t *arguments, diff_request_t *request, sim_error_t *error)
{
    wave_compare_options_t *options = &request->options;

    *request = (diff_request_t){
        .options = {.from = -WAVE_NEVER,
                    .to = WAVE_NEVER,
                    .wild.unknown = arguments_value(arguments, "ignore-x") != NULL},
        .ignored = arguments_list(arguments, "ignore"),
        .wave_path = arguments_value(arguments, "wave"),
        .json = arguments_value(arguments, "json") != NULL,
    };
    if (arguments->operand_count != SIDE_COUNT) {
        return error_set(error, "name two waveforms");
    }
    return suits_the_mode(arguments, error) &&
           read_source(arguments, SIDE_A, &request->sources[SIDE_A], error) &&
           read_source(arguments, SIDE_B, &request->sources[SIDE_B], error) &&
           interface_options_read_time(arguments, "from", &options->from, error) &&
           interface_options_read_time(arguments, "to", &options->to, error) &&
           interface_options_read_time(arguments, "shift", &options->shift, error) &&
           interface_options_read_duration(arguments, "tolerance", &options->tolerance, error) &&
           (options->from <= options->to || error_set(error, "--from is after --to"));
}

bool diff_open_captures(diff_request_t *request, capture_t captures[SIDE_COUNT], sim_error_t *error)
{
    static const char *const CHOOSERS[SIDE_COUNT] = {"--scope-a", "--scope-b"};

    captures[SIDE_B] = (capture_t){0};
    for (side_t side = SIDE_A; side < SIDE_COUNT; side++) {
        if (!interface_options_open(&request->sources[side], &captures[side], error)) {
            return false;
        }
        interface_options_mention_others(&captures[side], CHOOSERS[side]);
    }
    return true;
}

static status_t diff(const arguments_t *arguments)
{
    diff_request_t request;
    sim_error_t error;

    if (!read_request(arguments, &request, &error)) {
        return command_misused(&DIFF_COMMAND, &error);
    }
    return arguments_value(arguments, "protocol") != NULL ? diff_protocol(&request)
                                                          : diff_edges(&request);
}

const command_t DIFF_COMMAND = {
    .name = "diff",
    .operands = "A B",
    .summary = "Compares two waveforms: VCD, FST, sigrok or CSV",
    .example = "chan360 run examples/data-rate.chan --set 180.rate=90KB/s --wave slow.vcd\n"
               "chan360 run examples/data-rate.chan --set 180.rate=180KB/s --wave fast.vcd\n"
               "chan360 diff slow.vcd fast.vcd --protocol --scope model\n",
    .options = OPTIONS,
    .option_count = sizeof OPTIONS / sizeof OPTIONS[0],
    .execute = diff,
};
