#include "runner/rule_watch.h"

#include <stdlib.h>
#include <string.h>

#include "runner/meanings.h"
#include "support/memory.h"

enum {
    ANNOUNCED_PER_RULE = 3, /* a fault of timing comes again in every sequence */
};

typedef struct {
    struct rule_watch *watch;
    unsigned channel;
    unsigned interface;
    monitor_t *monitor;
    bool has_extension;
    bool begun;
    chan360_bus_out_t out; /* the lines as the monitor last saw them */
    chan360_bus_in_t in;
} watched_t;

struct rule_watch {
    run_t *run;
    rule_set_t expected;
    watched_t interfaces[CHAN360_MAX_CHANNELS * CHAN360_MAX_INTERFACES];
    size_t count;
};

/* After a forced line or a false address, nobody can tell what the sequences mean. */
static bool was_falsified(const chan360_fault_t *faults, unsigned interface)
{
    for (const chan360_fault_t *fault = faults; fault != NULL; fault = fault->next) {
        const chan360_fault_kind_t kind = fault->plan.kind;

        if (fault->step >= CHAN360_FAULT_ACTIVE && fault->plan.interface == interface &&
            (kind == CHAN360_FAULT_STUCK || kind == CHAN360_FAULT_WITHDRAWN ||
             kind == CHAN360_FAULT_ADDRESS)) {
            return true;
        }
    }
    return false;
}

static void hear(void *context, const finding_t *finding)
{
    const watched_t *watched = context;
    run_t *run = watched->watch->run;
    const bool is_expected = watched->watch->expected.has[finding->rule];
    const bool is_warning = rule_is_warning(finding->rule);
    sim_error_t text;

    if (run->waives_faults &&
        was_falsified(run->machine->system.channels[watched->channel].faults, watched->interface)) {
        run->result.waived_findings++;
        return;
    }
    run->result.violations += is_expected || is_warning ? 0 : 1;
    if (++run->result.rule_counts[finding->rule] > ANNOUNCED_PER_RULE) {
        return;
    }
    error_set(&text, "%s%s (%s) is broken%s%s channel %X at %s%s: %s",
              is_warning ? "warning: " : "", rule_id(finding->rule).text, rule_party(finding->rule),
              meaning_of_interface(watched->interface).text,
              watched->interface != 0 ? " of" : " on", watched->channel,
              wave_time_text(finding->time).text, is_expected ? ", as expected" : "",
              finding->message);
    run_announce(run, (run_event_t){.kind = EVENT_FINDING,
                                    .message = text.text,
                                    .finding = finding,
                                    .channel = watched->channel,
                                    .interface = watched->interface,
                                    .fails = !is_expected && !is_warning});
    if (!is_expected && !is_warning) {
        run_fail(run, EVENT_FAILURE, text.text);
    }
}

static void watch_channel(rule_watch_t *watch, uint8_t channel, monitor_options_t options)
{
    const run_t *run = watch->run;
    const probes_t probes = probes_of_kind(run->machine->kinds[channel]);

    options.cable_delay = run->scenario->channels[channel].cable_ns * WAVE_NS;
    for (unsigned interface = 0; interface < run->machine->kinds[channel]->interface_count;
         interface++) {
        watched_t *watched = &watch->interfaces[watch->count++];
        const monitor_listener_t listener = {.finding = hear, .context = watched};

        *watched = (watched_t){
            .watch = watch,
            .channel = channel,
            .interface = interface,
            .monitor = monitor_open(probes, &options, listener),
            .has_extension = (probes_lines(probes) & EXTENSION_LINES) != 0,
        };
    }
}

rule_watch_t *rule_watch_open(run_t *run)
{
    const chan360_system_t *system = &run->machine->system;
    monitor_options_t options = {.waived = run->options->waived};
    rule_watch_t *watch = memory_new(1, sizeof *watch);

    watch->run = run;
    for (size_t i = 0; i < run->scenario->statement_count; i++) {
        const statement_t *statement = &run->scenario->statements[i];

        if (statement->kind == STATEMENT_EXPECT_VIOLATION) {
            watch->expected.has[statement->value] = true;
        } else if (statement->kind == STATEMENT_WAIVE) {
            options.waived.has[statement->value] = true;
        } else if (statement->kind == STATEMENT_WAIVE_FAULTS) {
            run->waives_faults = true;
        }
    }
    for (uint8_t i = 0; i < system->channel_count; i++) {
        watch_channel(watch, system->numbers[i], options);
    }
    return watch;
}

static void observe_interface(watched_t *watched, const bench_t *bench)
{
    const chan360_ports_t *ports = bench_leading_state(bench, watched->channel);
    const chan360_bus_out_t *out = CHAN360_BUS(&ports->out, watched->interface);
    const chan360_bus_in_t *in = CHAN360_BUS(&ports->in, watched->interface);

    if (watched->begun && memcmp(&watched->out, out, sizeof *out) == 0 &&
        memcmp(&watched->in, in, sizeof *in) == 0) {
        return;
    }
    watched->begun = true;
    watched->out = *out;
    watched->in = *in;
    if (watched->has_extension) {
        const extension_t extension = extension_of_interface(ports, watched->interface);

        monitor_set_extension(watched->monitor, &extension);
    }
    monitor_observe(watched->monitor, bench_time_ns(bench) * WAVE_NS,
                    levels_of_interface(ports, watched->interface));
}

/* The lines of a tick in which the twins diverge are nobody's. */
void rule_watch_observe(rule_watch_t *watch)
{
    const bench_t *bench = watch->run->bench;

    for (size_t i = 0; i < watch->count && bench_difference(bench, 0) == NULL; i++) {
        observe_interface(&watch->interfaces[i], bench);
    }
}

void rule_watch_close(rule_watch_t *watch)
{
    for (size_t i = 0; i < watch->count; i++) {
        monitor_break_off(watch->interfaces[i].monitor, bench_time_ns(watch->run->bench) * WAVE_NS);
        monitor_close(watch->interfaces[i].monitor);
    }
    free(watch);
}
