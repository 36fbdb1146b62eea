/* chan360 check: holds the interfaces in a waveform to the rules. */
#include <stdlib.h>

#include "cli/check_report.h"
#include "cli/commands.h"
#include "cli/interface_options.h"
#include "support/memory.h"

#define SHORTEST_HOLD_OUT_GAP (2000 * WAVE_NS)

static const option_t OPTIONS[] = {
    MAP_OPTION,
    SCOPE_OPTION,
    SAMPLE_RATE_OPTION,
    RESOLUTION_OPTION,
    {"cable-delay", "TIME", "From the channel to the farthest unit, one way", false},
    {"hold-out-gap", "TIME", "4us (default), or as little as 2us where so installed", false},
    {"old-units", NULL, "Allows what the standard allows older control units", false},
    STREAMING_OPTION,
    {"alert-limit", "TIME", "The longest that the channel may take to answer disconnect in", false},
    WAIVE_OPTION,
    {"json", NULL, "Prints one JSON object", false},
};

/* What listens to one interface. */
typedef struct {
    check_report_t *report;
    const tap_t *tap;
} ear_t;

static void hear_finding(void *context, const finding_t *finding)
{
    const ear_t *ear = context;

    check_report_finding(ear->report, ear->tap, finding);
}

static void hear_step(void *context, const step_t *step)
{
    const ear_t *ear = context;

    ear->report->selections += step->kind == STEP_SELECTION ? 1 : 0;
    ear->report->bytes += step->kind == STEP_DATA ? 1 : 0;
}

static bool read_options(const arguments_t *arguments, monitor_options_t *options,
                         sim_error_t *error)
{
    *options = (monitor_options_t){.old_units = arguments_value(arguments, "old-units") != NULL};
    if (!interface_options_read_duration(arguments, "cable-delay", &options->cable_delay, error) ||
        !interface_options_read_duration(arguments, "alert-limit", &options->alert_limit, error) ||
        !interface_options_read_time(arguments, "hold-out-gap", &options->hold_out_gap, error)) {
        return false;
    }
    if (arguments_value(arguments, "hold-out-gap") != NULL &&
        options->hold_out_gap < SHORTEST_HOLD_OUT_GAP) {
        return error_set(error, "--hold-out-gap cannot be less than 2us; --waive IF-17 allows any");
    }
    return interface_options_read_waivers(arguments, &options->waived, error);
}

static bool watch(capture_t *capture, check_report_t *report, sim_error_t *error)
{
    const wave_reader_t *reader = capture->reader;
    const wave_time_t first = reader->next;
    monitor_t **monitors = memory_new(capture->tap_count, sizeof(monitor_t *));
    ear_t *ears = memory_new(capture->tap_count, sizeof *ears);
    bool read = true;

    for (size_t i = 0; i < capture->tap_count; i++) {
        ears[i] = (ear_t){report, &capture->taps[i]};
        monitors[i] = monitor_open(capture->taps[i].probes, report->options,
                                   (monitor_listener_t){hear_finding, hear_step, &ears[i]});
    }
    while (read && reader->next != WAVE_NEVER) {
        if (!reader->has_scopes && reader->sample_rate == 0) {
            report->grid = wave_time_common_divisor(reader->next - first, report->grid);
        }
        read = capture_advance(capture, monitors, error);
    }
    for (size_t i = 0; i < capture->tap_count; i++) {
        monitor_close(monitors[i]);
    }
    free(monitors);
    free(ears);
    return read;
}

/* An idle interface passes, but not one whose traffic X may have hidden. */
static bool has_judged(const capture_t *capture, sim_error_t *error)
{
    const char *path = capture->reader->path;
    bool has_levels = false;

    for (size_t i = 0; i < capture->tap_count; i++) {
        const tap_t *tap = &capture->taps[i];

        if (rules_can_be_judged(tap->seen) && (tap->has_edges || tap->undefined.control == 0)) {
            return true;
        }
        has_levels = has_levels || tap->seen.control != 0;
    }
    if (!has_levels) {
        return error_set(error, "%s: no control line is ever 0 or 1", path);
    }
    return error_set(error, "%s: so much is X that nothing could be judged", path);
}

static bool has_enough_lines(const capture_t *capture)
{
    for (size_t i = 0; i < capture->tap_count; i++) {
        if (rules_can_be_judged(capture->taps[i].probes)) {
            return true;
        }
    }
    return false;
}

static status_t check_capture(capture_t *capture, const monitor_options_t *options, bool json)
{
    check_report_t report = {.capture = capture, .options = options, .json = json};
    sim_error_t error;

    if (!has_enough_lines(capture)) {
        error_set(&error, "%s has too few of the interface's lines for any rule to be judged",
                  capture->reader->path);
        return command_failed(&error);
    }
    if (!check_report_begin(&report, &error)) {
        return command_failed(&error);
    }

    const bool read = watch(capture, &report, &error) && check_report_is_whole(&report, &error) &&
                      (report.violations != 0 || has_judged(capture, &error));
    check_report_end(&report, read ? NULL : &error);
    if (!read) {
        return command_failed(&error);
    }
    return report.violations == 0 ? STATUS_PASSED : STATUS_FAILED;
}

static status_t check(const arguments_t *arguments)
{
    monitor_options_t options;
    capture_source_t source;
    capture_t capture;
    sim_error_t error;
    status_t status = STATUS_ERROR;

    if (!interface_options_read_source(arguments, &source, &error) ||
        !read_options(arguments, &options, &error)) {
        return command_misused(&CHECK_COMMAND, &error);
    }
    if (interface_options_open(&source, &capture, &error)) {
        options.resolution = source.resolution;
        options.streamers = source.streamers;
        status = check_capture(&capture, &options, arguments_value(arguments, "json") != NULL);
    } else {
        command_failed(&error);
    }
    capture_close(&capture);
    return status;
}

const command_t CHECK_COMMAND = {
    .name = "check",
    .operands = "CAPTURE",
    .summary = "Holds a bus-and-tag interface to the rules of FIPS 60-2",
    .example = "chan360 run examples/tape-round-trip.chan --wave tape.vcd\n"
               "chan360 check tape.vcd\n",
    .options = OPTIONS,
    .option_count = sizeof OPTIONS / sizeof OPTIONS[0],
    .execute = check,
};
