/* What the subchannels of a multiplexer have in common: burst mode on the multiplex interface, and
 * one request for interruptions.
 *
 * The oracle knows no time, so to it a burst is a connection with more than one sequence of data
 * or status, or an immediate command that chains. A burst lasts through command chaining. A channel
 * may see one coming before the oracle does, and is then held to that. On a block multiplexer every
 * connection that serves a program is a burst. */
#include "oracle/subchannel.h"

static judged_interface_t *multiplex_interface(const referee_t *referee)
{
    return &referee->channels[referee->cpu.channel].interfaces[0];
}

/* NULL if no unit has been connected yet. */
static subchannel_t *connected_subchannel(const judged_interface_t *interface)
{
    return interface->subchannels[interface->connected];
}

/* Burst mode */

/* Nobody knows what an unsettled subchannel is chaining. */
static bool is_in_burst(const judged_interface_t *interface)
{
    const connection_t *connection = &interface->connection;
    const subchannel_t *subchannel = connected_subchannel(interface);

    if (subchannel == NULL) {
        return false;
    }
    return subchannel->state == SUBCHANNEL_UNSETTLED ||
           (connection->is_burst && (connection->is_open || subchannel_is_chaining(subchannel)));
}

static bool may_become_burst(const judged_interface_t *interface)
{
    return interface->connection.is_open &&
           connected_subchannel(interface)->state == SUBCHANNEL_WORKING;
}

static bool may_have_met_burst(const referee_t *referee)
{
    const judged_interface_t *interface = multiplex_interface(referee);

    return referee->cpu.met_burst || is_in_burst(interface) || may_become_burst(interface);
}

static bool moves_data_in_burst(const judged_interface_t *interface)
{
    const unsigned least = interface->channel->layout.is_block_multiplexer ? 1 : 2;

    return interface->connection.is_open && interface->connection.sequences >= least &&
           !interface->connection.was_stacked &&
           subchannel_is_in_phase(connected_subchannel(interface), PROGRAM_TRANSFERRING) &&
           !connected_subchannel(interface)->halted;
}

static bool burst_has_lasted(const referee_t *referee)
{
    return referee->cpu.burst_lasts && moves_data_in_burst(multiplex_interface(referee));
}

static void count_sequence(const subchannel_t *subchannel, oracle_step_t step)
{
    connection_t *connection = &subchannel->interface->connection;
    const bool chains_at_once = step.kind == ORACLE_ACCEPTANCE && step.chaining &&
                                (step.byte & UNIT_DEVICE_END) != 0 &&
                                subchannel->interface->was_selected && connection->sequences == 0;

    connection->sequences++;
    connection->was_stacked = step.kind == ORACLE_STACKING;
    connection->is_burst = connection->is_burst || connection->sequences > 1 || chains_at_once;
}

static void close_connection(referee_t *referee, const subchannel_t *subchannel)
{
    connection_t *connection = &subchannel->interface->connection;

    if (connection->must_be_burst && !connection->is_burst &&
        subchannel->state != SUBCHANNEL_UNSETTLED) {
        referee_disagree(referee, "device %03X to be in burst mode, as cc 2 said, but it leaves",
                         subchannel_device(subchannel, subchannel->unit));
    }
    connection->is_open = false;
    connection->must_be_burst = false;
}

void multiplexer_follow(referee_t *referee, const subchannel_t *subchannel, oracle_step_t step)
{
    judged_interface_t *interface = subchannel->interface;
    connection_t *connection = &interface->connection;
    cpu_operation_t *cpu = &referee->cpu;
    const bool meets_cpu = interface == multiplex_interface(referee);

    switch (step.kind) {
    case ORACLE_SELECTION:
        *connection = (connection_t){
            .is_open = true,
            .is_burst = connection->is_burst && subchannel_is_chaining(subchannel),
        };
        break;
    case ORACLE_RECONNECTION:
        *connection = (connection_t){.is_open = true};
        break;
    case ORACLE_DATA:
    case ORACLE_STOP:
    case ORACLE_ACCEPTANCE:
    case ORACLE_STACKING:
        count_sequence(subchannel, step);
        break;
    case ORACLE_DISCONNECT:
        connection->must_be_burst = false;
        cpu->cut_burst = cpu->answer == ANSWER_NOT_ASKED && !connection->purpose_is_open &&
                         subchannel->state != SUBCHANNEL_UNSETTLED;
        break;
    case ORACLE_COMMAND:
    case ORACLE_PRESENTATION:
        break;
    default:
        close_connection(referee, subchannel);
        cpu->burst_lasts = cpu->burst_lasts && !meets_cpu;
        break;
    }
    if (interface->channel->layout.is_block_multiplexer &&
        subchannel->state == SUBCHANNEL_WORKING &&
        (step.kind == ORACLE_COMMAND || step.kind == ORACLE_RECONNECTION)) {
        connection->is_burst = true;
    }
    cpu->met_burst = cpu->met_burst || (meets_cpu && is_in_burst(interface));
}

bool multiplexer_may_halt(const referee_t *referee, const subchannel_t *subchannel)
{
    const cpu_operation_t *cpu = &referee->cpu;

    return cpu->operation == ORACLE_HALT_IO &&
           cpu->subchannel->interface == subchannel->interface &&
           (cpu->subchannel == subchannel || may_have_met_burst(referee));
}

void multiplexer_claim_burst(referee_t *referee)
{
    if (!referee->cpu.met_burst && referee->cpu.operation != ORACLE_HALT_IO) {
        multiplex_interface(referee)->connection.must_be_burst = true;
    }
}

/* Between two commands there is no unit to disconnect, and one that ends leaves by itself. */
void multiplexer_end_burst(referee_t *referee)
{
    const judged_interface_t *interface = multiplex_interface(referee);
    subchannel_t *subchannel = connected_subchannel(interface);
    const bool is_leaving = interface->status_waits || interface->connection.was_stacked;

    if (subchannel == NULL || subchannel->state != SUBCHANNEL_WORKING || subchannel->halted) {
        return;
    }
    if (subchannel_is_chaining(subchannel) || !interface->connection.is_open || is_leaving) {
        subchannel_halt(subchannel);
    } else if (referee->cpu.subchannel->state != SUBCHANNEL_UNSETTLED) {
        referee_disagree(referee, "device %03X to be halted, but it stays connected",
                         subchannel_device(subchannel, subchannel->unit));
    }
}

unsigned multiplexer_codes(referee_t *referee, unsigned of_subchannel)
{
    const cpu_operation_t *cpu = &referee->cpu;

    if (cpu->cut_burst || burst_has_lasted(referee)) {
        return MAY_BE_BUSY;
    }
    if (cpu->may_have_cut_burst ||
        (cpu->answer == ANSWER_NOT_ASKED && may_have_met_burst(referee))) {
        return of_subchannel | MAY_BE_BUSY;
    }
    return of_subchannel;
}

/* Interruptions */

static bool next_ccw_has_pci(const subchannel_t *subchannel)
{
    program_t next = subchannel->program;

    if (!subchannel_is_in_phase(subchannel, PROGRAM_CHAINING_DUE)) {
        return false;
    }
    program_chain_command(&next);
    return next.pci_flags != 0;
}

static bool may_request(const subchannel_t *subchannel)
{
    return subchannel_may_have_ended(subchannel) || subchannel_may_have_pci(subchannel) ||
           next_ccw_has_pci(subchannel);
}

/* The request may come before the unit is answered. */
static bool unit_may_request(const judged_interface_t *interface)
{
    bool found = interface->lost_track || interface->status_waits ||
                 (interface->was_polled && !interface->is_multiplex);

    for (unsigned unit = 0; unit < UNIT_LIMIT; unit++) {
        found = found || (interface->debts[unit] & OWES_STACKED) != 0;
    }
    return found;
}

static unsigned count_requesters(const referee_t *referee, const judged_channel_t *channel)
{
    unsigned count = 0;

    for (const subchannel_t *each = referee->subchannels; each != NULL; each = each->next) {
        count += each->interface->channel == channel && may_request(each) ? 1 : 0;
    }
    for (unsigned i = 0; i < channel->layout.interfaces; i++) {
        count += unit_may_request(&channel->interfaces[i]) ? 1 : 0;
    }
    return count;
}

void multiplexer_begin(referee_t *referee, judged_channel_t *channel)
{
    const judged_interface_t *interface = multiplex_interface(referee);
    const bool has_one_requester =
        count_requesters(referee, channel) == 1 && !interface->connection.is_open;

    referee->cpu.met_burst = is_in_burst(interface);
    referee->cpu.burst_lasts = moves_data_in_burst(interface);
    for (subchannel_t *each = referee->subchannels; each != NULL; each = each->next) {
        const bool has_left = interface->connected != each->unit || !interface->connection.is_open;

        /* A multiplex subchannel has done with its ending once the unit has left. */
        each->outset.requesting = (each->outset.requesting && has_one_requester) ||
                                  (each->interface == interface && has_left);
    }
}

/* Test Channel */

static bool may_be_busy(const subchannel_t *subchannel)
{
    return subchannel != NULL && subchannel->state != SUBCHANNEL_AVAILABLE &&
           subchannel_may_have_worked(subchannel);
}

static bool must_be_busy(const subchannel_t *subchannel)
{
    return subchannel != NULL && subchannel->state == SUBCHANNEL_WORKING &&
           !subchannel_may_have_ended(subchannel);
}

unsigned multiplexer_test_channel_codes(referee_t *referee)
{
    const judged_channel_t *channel = &referee->channels[referee->cpu.channel];
    bool all_may_be_busy = may_have_met_burst(referee);
    bool all_are_busy = burst_has_lasted(referee);

    for (unsigned i = 1; i < channel->layout.interfaces; i++) {
        all_may_be_busy = all_may_be_busy && may_be_busy(channel->interfaces[i].subchannels[0]);
        all_are_busy = all_are_busy && must_be_busy(channel->interfaces[i].subchannels[0]);
    }
    if (all_are_busy) {
        return MAY_BE_BUSY;
    }

    const unsigned if_busy = all_may_be_busy ? MAY_BE_BUSY : 0;
    if (count_requesters(referee, channel) == 0) {
        return if_busy | MAY_BE_AVAILABLE;
    }
    return if_busy | MAY_BE_STORED | (referee->cpu.requesting ? 0 : MAY_BE_AVAILABLE);
}
