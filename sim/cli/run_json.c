#include "cli/run_json.h"

#include <stdio.h>
#include <stdlib.h>

#include "cli/json.h"
#include "runner/divergence.h"
#include "support/memory.h"

struct run_json {
    const run_request_t *request;
    const char *path;
    json_t *events;
    json_t *failures;
    json_t *violations;
    json_t *warnings;
    json_t *divergence; /* NULL: none */
};

static void put_place(json_t *object, const run_event_t *event)
{
    put_number(object, "line", event->statement != NULL ? event->statement->line : 0);
    put_number(object, "time_ns", event->time_ns);
}

static void put_csw(json_t *object, const uint8_t *bytes)
{
    if (bytes == NULL) {
        return;
    }

    const csw_fields_t fields = meaning_of_csw_fields(bytes);
    json_t *csw = json_object();
    put_bytes(csw, "bytes", bytes, CHAN360_DOUBLEWORD);
    put_number(csw, "key", fields.key);
    put_number(csw, "command_address", fields.command_address);
    put_number(csw, "unit_status", fields.unit_status);
    put_number(csw, "channel_status", fields.channel_status);
    put_number(csw, "count", fields.count);
    json_object_set_new(object, "csw", csw);
}

static json_t *add_event(run_json_t *report, const run_event_t *event, const char *kind)
{
    json_t *object = add_object(report->events);

    put_text(object, "event", kind);
    put_place(object, event);
    return object;
}

static void add_instruction(run_json_t *report, const run_event_t *event)
{
    json_t *object = add_event(report, event, "instruction");

    put_text(object, "instruction", meaning_of_statement(event->statement).text);
    put_number(object, "cc", event->cpu.condition_code);
    put_csw(object, event->bytes);
    if (event->channel_id != NULL) {
        put_bytes(object, "channel_id", event->channel_id, CHAN360_WORD);
    }
}

static void put_device(json_t *object, const chan360_cpu_result_t *cpu)
{
    json_object_set_new(object, "device", json_sprintf("%X%02X", cpu->channel, cpu->unit));
}

static void add_interruption(run_json_t *report, const run_event_t *event)
{
    json_t *object = add_event(report, event, "interruption");

    put_device(object, &event->cpu);
    put_csw(object, event->bytes);
}

static void add_ipl(run_json_t *report, const run_event_t *event)
{
    json_t *object = add_event(report, event, "ipl");

    put_device(object, &event->cpu);
    if (event->bench != NULL) {
        put_number(object, "commands", event->commands);
        put_number(object, "data_bytes", event->data_bytes);
    }
    put_bytes(object, "psw", event->bytes, CHAN360_DOUBLEWORD);
}

static void add_sense(run_json_t *report, const run_event_t *event)
{
    json_t *object = add_event(report, event, "sense");

    put_device(object, &event->cpu);
    put_bytes(object, "bytes", event->bytes, event->data_bytes);
    put_text(object, "meaning", event->message);
}

static void add_scan(run_json_t *report, const run_event_t *event)
{
    json_t *devices = put_array(add_event(report, event, "scan"), "devices");

    for (size_t i = 0; i < event->data_bytes; i++) {
        json_array_append_new(devices,
                              json_sprintf("%X%02X", event->statement->channel, event->bytes[i]));
    }
}

static void add_logout(run_json_t *report, const run_event_t *event)
{
    json_t *object = add_event(report, event, "logout");
    json_t *fields = json_object();

    put_number(object, "channel", event->channel);
    put_number(object, "address", event->address);
    put_bytes(object, "bytes", event->bytes, event->logout->length);
    put_csw(object, event->logout->begins_with_csw ? event->bytes : NULL);
    for (const chan360_log_field_t *field = event->logout->fields; field->name != NULL; field++) {
        put_number(fields, field->name, meaning_of_log_field(event->bytes, field));
    }
    json_object_set_new(object, "fields", fields);
}

static void add_dump(run_json_t *report, const run_event_t *event)
{
    const statement_t *dump = event->statement;
    json_t *object = add_event(report, event, "dump");

    put_number(object, "address", dump->address);
    put_number(object, "length", dump->length);
    if (dump->path != NULL) {
        put_text(object, "file", dump->path);
    } else {
        put_bytes(object, "bytes", event->bytes, dump->length);
    }
}

static void add_interval(run_json_t *report, const run_event_t *event)
{
    const run_interval_t *interval = event->interval;
    json_t *object = add_event(report, event, "interval");

    put_number(object, "channel", interval->channel);
    put_text(object, "from_signal", interval->from_signal->name);
    put_text(object, "to_signal", interval->to_signal->name);
    put_number(object, "from_ns", interval->from_ns);
    put_number(object, "to_ns", interval->to_ns);
    put_number(object, "interval_ns", interval->to_ns - interval->from_ns);
    json_object_set_new(object, "held", json_boolean(interval->held));
    put_text(object, "message", event->message);
}

static void add_failure(run_json_t *report, const run_event_t *event)
{
    json_t *object = add_object(report->failures);

    put_place(object, event);
    put_text(object, "message", event->message);
}

static void put_further_interface(json_t *object, unsigned interface)
{
    if (interface != 0) {
        put_number(object, "bus", interface);
    }
}

static void add_finding(run_json_t *report, const run_event_t *event)
{
    const finding_t *finding = event->finding;
    json_t *object =
        add_object(rule_is_warning(finding->rule) ? report->warnings : report->violations);

    put_text(object, "rule", rule_id(finding->rule).text);
    put_time(object, "time_ns", finding->time);
    put_text(object, "message", finding->message);
    put_text(object, "party", rule_party(finding->rule));
    put_number(object, "channel", event->channel);
    put_further_interface(object, event->interface);
}

static void add_differences(json_t *array, const bench_t *bench)
{
    for (size_t i = 0; bench_difference(bench, i) != NULL; i++) {
        const bench_difference_t *difference = bench_difference(bench, i);
        json_t *object = add_object(array);

        json_object_set_new(object, "signal",
                            json_sprintf("ch%X.%s", difference->channel, difference->signal->name));
        if (difference->has_place) {
            put_number(object, "place", difference->place);
        }
        put_text(object, "model", divergence_value(difference, BENCH_MODEL).text);
        put_text(object, "rtl", divergence_value(difference, BENCH_RTL).text);
    }
}

static void add_history(json_t *array, const history_t *history)
{
    for (size_t i = 0; history_edge(history, i) != NULL; i++) {
        const tag_edge_t *edge = history_edge(history, i);
        json_t *object = add_object(array);

        put_number(object, "time_ns", edge->time_ns);
        put_further_interface(object, edge->interface);
        put_text(object, "tag", edge->tag);
        json_object_set_new(object, "rose", json_boolean(edge->rose));
        if (edge->has_byte) {
            put_number(object, "byte", edge->byte);
        }
        if (edge->has_second) {
            put_number(object, "second_byte", edge->second);
        }
    }
}

static void add_channel(json_t *array, const run_event_t *event, unsigned channel)
{
    json_t *object = add_object(array);
    const uint8_t *ccw = NULL;
    uint32_t address = 0;

    put_number(object, "channel", channel);
    if (divergence_ccw(event, channel, &address, &ccw)) {
        put_number(object, "ccw_address", address);
    }
    if (ccw != NULL) {
        put_bytes(object, "ccw", ccw, CHAN360_DOUBLEWORD);
    }
    add_history(put_array(object, "interface"), &event->histories[channel]);
}

static json_t *divergence_of(const run_json_t *report, const run_event_t *event)
{
    json_t *object = json_object();
    char *command = run_request_wave_command(report->request, report->path, event->time_ns);

    put_place(object, event);
    put_number(object, "tick", bench_counts(event->bench)->ticks);
    add_differences(put_array(object, "signals"), event->bench);

    json_t *channels = put_array(object, "channels");
    for (unsigned channel = 0; channel < CHAN360_MAX_CHANNELS; channel++) {
        if (divergence_involves(event, channel)) {
            add_channel(channels, event, channel);
        }
    }
    put_text(object, "wave_command", command);
    free(command);
    return object;
}

run_json_t *run_json_open(const run_request_t *request, const char *path)
{
    run_json_t *report = memory_new(1, sizeof *report);

    report->request = request;
    report->path = path;
    report->events = json_array();
    report->failures = json_array();
    report->violations = json_array();
    report->warnings = json_array();
    return report;
}

void run_json_event(run_json_t *report, const run_event_t *event)
{
    switch (event->kind) {
    case EVENT_INSTRUCTION:
        add_instruction(report, event);
        break;
    case EVENT_INTERRUPTION:
        add_interruption(report, event);
        break;
    case EVENT_IPL:
        add_ipl(report, event);
        break;
    case EVENT_RESET:
        add_event(report, event, "reset");
        break;
    case EVENT_SENSE:
        add_sense(report, event);
        break;
    case EVENT_SCAN:
        add_scan(report, event);
        break;
    case EVENT_REMARK:
        put_text(add_event(report, event, "remark"), "message", event->message);
        break;
    case EVENT_LOGOUT:
        add_logout(report, event);
        break;
    case EVENT_DUMP:
        add_dump(report, event);
        break;
    case EVENT_INTERVAL:
        add_interval(report, event);
        break;
    case EVENT_FAILURE:
        add_failure(report, event);
        break;
    case EVENT_DIVERGENCE:
        add_failure(report, event);
        report->divergence = divergence_of(report, event);
        break;
    case EVENT_FINDING:
        add_finding(report, event);
        break;
    }
}

static void put_counts(json_t *object, const run_result_t *result)
{
    put_number(object, "ticks", result->counts.ticks);
    put_number(object, "tick_ns", result->tick_ns);
    put_number(object, "simulated_ns", result->simulated_ns);
    put_number(object, "skipped_ticks", result->counts.skipped_ticks);
    put_number(object, "stalls", result->counts.stalls);
    put_number(object, "compared_bits", result->counts.compared_bits);
    put_number(object, "compared_bits_per_tick", result->counts.compared_bits_per_tick);
    put_number(object, "expectations", result->expectations);
    put_number(object, "expectations_held", result->expectations_held);
}

static void put_rule_counts(json_t *object, const run_result_t *result)
{
    json_t *counts = json_object();

    for (rule_t rule = FIRST_RULE; rule < RULE_LIMIT; rule++) {
        if (result->rule_counts[rule] != 0) {
            put_number(counts, rule_id(rule).text, result->rule_counts[rule]);
        }
    }
    json_object_set_new(object, "rule_counts", counts);
}

static void put_share(json_t *object, const interference_t *interference, uint64_t borrowed_ns)
{
    put_number(object, "borrowed_ns", borrowed_ns);
    json_object_set_new(object, "percent",
                        json_real(interference_percent(interference, borrowed_ns)));
}

static json_t *interference_of(const interference_t *interference)
{
    if (!interference->is_measured) {
        return json_null();
    }

    json_t *object = json_object();
    json_t *channels = json_array();

    put_number(object, "cpu_ns", interference->cpu_ns);
    put_share(object, interference, interference_borrowed_ns(interference));
    for (unsigned channel = 0; channel < CHAN360_MAX_CHANNELS; channel++) {
        if (interference->borrows[channel]) {
            json_t *each = json_object();

            put_number(each, "channel", channel);
            put_share(each, interference, interference->borrowed_ns[channel]);
            json_array_append_new(channels, each);
        }
    }
    json_object_set_new(object, "channels", channels);
    return object;
}

static void put_set(json_t *object, const run_request_t *request)
{
    const sweep_t *sweep = &request->sweep;

    if (sweep->list_count == 0) {
        return;
    }

    json_t *set = json_object();
    for (size_t i = 0; i < sweep->list_count; i++) {
        put_text(set, sweep->lists[i].name, sweep_value(sweep, request->combination, i));
    }
    json_object_set_new(object, "set", set);
}

static json_t *rtl_alone_of(const run_result_t *alone)
{
    json_t *object = json_object();

    json_object_set_new(object, "passed", json_boolean(alone->outcome == RUN_PASSED));
    put_number(object, "expectations", alone->expectations);
    put_number(object, "expectations_held", alone->expectations_held);
    put_rule_counts(object, alone);
    put_text(object, "cause", alone->outcome != RUN_PASSED ? alone->cause.text : NULL);
    return object;
}

void run_json_close(run_json_t *report, const run_result_t *result, const run_result_t *alone)
{
    json_t *object = json_object();

    if (alone != NULL) {
        put_text(report->divergence, "first_signal", result->first_signal);
        json_object_set_new(report->divergence, "rtl_alone", rtl_alone_of(alone));
    }
    put_text(object, "scenario", report->path);
    put_text(object, "engine", bench_engine_name(report->request->options.bench.engine));
    put_set(object, report->request);
    json_object_set_new(object, "passed", json_boolean(result->outcome == RUN_PASSED));
    put_counts(object, result);
    json_object_set_new(object, "cpu_interference", interference_of(&result->interference));
    json_object_set_new(object, "events", report->events);
    json_object_set_new(object, "failures", report->failures);
    json_object_set_new(object, "violations", report->violations);
    json_object_set_new(object, "warnings", report->warnings);
    put_rule_counts(object, result);
    json_object_set_new(object, "divergence",
                        report->divergence != NULL ? report->divergence : json_null());
    put_text(object, "error", result->outcome == RUN_ERROR ? result->cause.text : NULL);
    print_json(stdout, object);
    putchar('\n');
    free(report);
}
