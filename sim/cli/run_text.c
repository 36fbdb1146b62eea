#include "cli/run_text.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "cli/step_text.h"
#include "runner/divergence.h"
#include "support/ebcdic.h"
#include "wave/layout.h"

enum {
    DUMP_ROW_BYTES = 16,
    DUMP_HEX_WIDTH = 35,
    DIGIT_BITS = 4,
};

static void print_heading(const run_event_t *event)
{
    print_time_column(event->time_ns * WAVE_NS);
    printf("line %u: ", event->statement->line);
}

static void print_csw(const uint8_t *csw)
{
    if (csw != NULL) {
        printf("%*s  CSW %s\n", TIME_COLUMN_WIDTH, "", meaning_of_csw(csw).text);
    }
}

static void print_instruction(const run_event_t *event)
{
    const uint8_t code = event->cpu.condition_code;

    print_heading(event);
    printf("%s: cc %u (%s)\n", meaning_of_statement(event->statement).text, code,
           meaning_of_condition_code(event->statement->kind, code));
    print_csw(event->bytes);
    if (event->channel_id != NULL) {
        printf("%*s  ID %s\n", TIME_COLUMN_WIDTH, "",
               meaning_of_channel_id(event->channel_id).text);
    }
}

static void print_interruption(const run_event_t *event)
{
    print_heading(event);
    printf("%s: interruption from %X%02X\n", meaning_of_statement(event->statement).text,
           event->cpu.channel, event->cpu.unit);
    print_csw(event->bytes);
}

static void print_ipl(const run_event_t *event)
{
    print_heading(event);
    printf("%s: ", meaning_of_statement(event->statement).text);
    if (event->bench != NULL) {
        printf("%" PRIu64 " command%s read %" PRIu64 " bytes\n", event->commands,
               plural(event->commands), event->data_bytes);
    } else {
        printf("loaded\n");
    }
    printf("%*s  PSW %s\n", TIME_COLUMN_WIDTH, "",
           meaning_in_hex(event->bytes, NULL, CHAN360_DOUBLEWORD).text);
}

static void print_sense(const run_event_t *event)
{
    print_heading(event);
    printf("%s: ", meaning_of_statement(event->statement).text);
    if (event->data_bytes == 0) {
        printf("no bytes\n");
        return;
    }
    printf("%s (%s)\n", meaning_in_hex(event->bytes, NULL, event->data_bytes).text,
           event->message[0] != '\0' ? event->message : "no error");
}

static void print_scan(const run_event_t *event)
{
    print_heading(event);
    printf("%s finds %s\n", meaning_of_statement(event->statement).text,
           meaning_of_units(event->statement->channel, event->bytes, event->data_bytes).text);
}

/* The fields of several bits with their values, or else the names of the latches that are on. */
static void print_log_fields(const run_event_t *event, bool latches)
{
    const char *separator = latches ? "On: " : "";

    printf("%*s  ", TIME_COLUMN_WIDTH, "");
    for (const chan360_log_field_t *field = event->logout->fields; field->name != NULL; field++) {
        const uint32_t value = meaning_of_log_field(event->bytes, field);

        if (latches && field->width == 1 && value != 0) {
            printf("%s%s", separator, field->name);
            separator = ", ";
        } else if (!latches && field->width != 1) {
            printf("%s%s %0*X", separator, field->name,
                   (field->width + DIGIT_BITS - 1) / DIGIT_BITS, value);
            separator = ", ";
        }
    }
    printf("%s\n", separator[0] == ',' ? "" : "No latch is on");
}

static void print_logout(const run_event_t *event)
{
    print_heading(event);
    printf("channel %X logs out: %s\n", event->channel,
           meaning_in_hex(event->bytes, NULL, event->logout->length).text);
    print_csw(event->logout->begins_with_csw ? event->bytes : NULL);
    print_log_fields(event, false);
    print_log_fields(event, true);
}

static void print_dump(const run_event_t *event)
{
    const statement_t *dump = event->statement;

    print_heading(event);
    printf("dump of %X (%u) bytes at %06X", dump->length, dump->length, dump->address);
    if (dump->path != NULL) {
        printf(" saved as %s\n", dump->path);
        return;
    }
    putchar('\n');
    for (uint32_t offset = 0; offset < dump->length; offset += DUMP_ROW_BYTES) {
        const uint32_t rest = dump->length - offset;
        const uint32_t length = rest < DUMP_ROW_BYTES ? rest : DUMP_ROW_BYTES;
        char text[DUMP_ROW_BYTES + 1];

        ebcdic_printable_text(text, event->bytes + offset, length);
        printf("%*s  %06X  %-*s  |%s|\n", TIME_COLUMN_WIDTH, "", dump->address + offset,
               DUMP_HEX_WIDTH, meaning_in_hex(event->bytes + offset, NULL, length).text, text);
    }
}

static void print_failure(const char *path, const run_event_t *event)
{
    if (event->statement != NULL) {
        printf("%s:%u: %s\n", path, event->statement->line, event->message);
    } else {
        printf("%s: %s\n", path, event->message);
    }
}

static void print_value(const bench_difference_t *difference, bench_side_t side)
{
    const char *name = divergence_value_name(difference, side);

    printf("%s", divergence_value(difference, side).text);
    if (name != NULL) {
        printf(" (%s)", name);
    }
}

static void print_differences(const bench_t *bench)
{
    for (size_t i = 0; bench_difference(bench, i) != NULL; i++) {
        const bench_difference_t *difference = bench_difference(bench, i);

        printf("  ch%X.%s is ", difference->channel, difference->signal->name);
        print_value(difference, BENCH_MODEL);
        printf(" in C, ");
        print_value(difference, BENCH_RTL);
        printf(" in RTL");
        if (difference->has_place) {
            printf(", in place %u", difference->place);
        }
        putchar('\n');
    }
}

static void print_ccw(const run_event_t *event, unsigned channel)
{
    const uint8_t *ccw = NULL;
    uint32_t address = 0;

    if (divergence_ccw(event, channel, &address, &ccw)) {
        printf("CCW in progress on channel %X, at %06X:\n  %s\n", channel, address,
               ccw != NULL ? meaning_of_ccw(ccw).text : "outside storage");
    } else {
        printf("No CCW is in progress on channel %X.\n", channel);
    }
}

static void print_history(const history_t *history, unsigned channel)
{
    printf("Last interface events on channel %X:%s\n", channel,
           history->edge_count == 0 ? " none" : "");
    for (size_t i = 0; history_edge(history, i) != NULL; i++) {
        const tag_edge_t *edge = history_edge(history, i);

        print_time_column(edge->time_ns * WAVE_NS);
        printf("%s %s%s", edge->tag, edge->rose ? "rises" : "falls",
               meaning_of_interface(edge->interface).text);
        if (edge->has_byte) {
            printf(" with %02X on its bus", edge->byte);
        }
        if (edge->has_second) {
            printf(" and %02X on bus 1", edge->second);
        }
        putchar('\n');
    }
}

static void print_divergence(const run_request_t *request, const char *path,
                             const run_event_t *event)
{
    char *command = run_request_wave_command(request, path, event->time_ns);

    print_failure(path, event);
    print_differences(event->bench);
    for (unsigned channel = 0; channel < CHAN360_MAX_CHANNELS; channel++) {
        if (divergence_involves(event, channel)) {
            print_ccw(event, channel);
            print_history(&event->histories[channel], channel);
        }
    }
    printf("To write the waveform around it:\n  %s\n", command);
    free(command);
}

void run_text_event(const run_request_t *request, const char *path, const run_event_t *event)
{
    switch (event->kind) {
    case EVENT_INSTRUCTION:
        print_instruction(event);
        break;
    case EVENT_INTERRUPTION:
        print_interruption(event);
        break;
    case EVENT_IPL:
        print_ipl(event);
        break;
    case EVENT_RESET:
        print_heading(event);
        printf("reset\n");
        break;
    case EVENT_SENSE:
        print_sense(event);
        break;
    case EVENT_SCAN:
        print_scan(event);
        break;
    case EVENT_LOGOUT:
        print_logout(event);
        break;
    case EVENT_DUMP:
        print_dump(event);
        break;
    case EVENT_INTERVAL:
        print_heading(event);
        printf("%s\n", event->message);
        break;
    case EVENT_FAILURE:
    case EVENT_REMARK:
        print_failure(path, event);
        break;
    case EVENT_DIVERGENCE:
        print_divergence(request, path, event);
        break;
    case EVENT_FINDING:
        if (!event->fails) {
            print_failure(path, event);
        }
        break;
    }
}

static void print_rule_counts(const run_result_t *result)
{
    const char *separator = "Times that rules were broken: ";

    for (rule_t rule = FIRST_RULE; rule < RULE_LIMIT; rule++) {
        if (result->rule_counts[rule] != 0) {
            printf("%s%s %" PRIu64, separator, rule_id(rule).text, result->rule_counts[rule]);
            separator = ", ";
        }
    }
    printf("%s", separator[0] == ',' ? "\n" : "");
}

static void print_interference(const interference_t *interference)
{
    const uint64_t borrowed_ns = interference_borrowed_ns(interference);

    if (!interference->is_measured) {
        return;
    }
    printf("CPU interference: %.1f%%, %s of the %s outside I/O instructions",
           interference_percent(interference, borrowed_ns), meaning_of_time(borrowed_ns).text,
           meaning_of_time(interference->cpu_ns).text);
    for (unsigned channel = 0; channel < CHAN360_MAX_CHANNELS; channel++) {
        const uint64_t its_ns = interference->borrowed_ns[channel];

        if (its_ns != 0 && its_ns != borrowed_ns) {
            printf("; channel %X %.1f%%", channel, interference_percent(interference, its_ns));
        }
    }
    putchar('\n');
}

static void print_rtl_alone(const run_result_t *alone)
{
    if (alone->outcome == RUN_ERROR) {
        printf("The RTL could not be run alone: %s\n", alone->cause.text);
        return;
    }
    printf("On the RTL alone the scenario %s: %u of %u expectations held, with %" PRIu64
           " violation%s of the rules\n",
           alone->outcome == RUN_PASSED ? "passes" : "fails", alone->expectations_held,
           alone->expectations, alone->violations, plural(alone->violations));
    if (alone->outcome == RUN_FAILED) {
        printf("  %s\n", alone->cause.text);
    }
}

void run_text_result(const run_request_t *request, const char *path, const run_result_t *result,
                     const run_result_t *alone)
{
    const run_options_t *options = &request->options;

    print_interference(&result->interference);
    print_rule_counts(result);
    if (alone != NULL) {
        printf("First signal: %s\n", result->first_signal);
        print_rtl_alone(alone);
    }
    if (options->wave.path != NULL) {
        char *layout = wave_layout_path(options->wave.path);

        printf("Wrote %s and its GTKWave layout %s\n", options->wave.path, layout);
        free(layout);
    }
    printf("%s %s: %u of %u expectations held; %s in %" PRIu64 " ticks on %s",
           result->outcome == RUN_PASSED ? "PASS" : "FAIL", path, result->expectations_held,
           result->expectations, meaning_of_time(result->simulated_ns).text, result->counts.ticks,
           bench_engine_name(options->bench.engine));
    if (result->counts.compared_bits != 0) {
        printf(", %" PRIu64 " bits compared", result->counts.compared_bits);
    }
    putchar('\n');
}
