/* What a port had to say when the main channel was granted. It is kept for the sequence, since the
 * interface may move on meanwhile. */
#include "ibm2870/logic.h"

static const chan360_signal_t signals[] = {
    REGISTER(report.status, 8, "the unit's status, or zero"),
    CODE_REGISTER(report.outcome, OUTCOME_BITS, ibm2870_outcomes, "or how else it has ended"),
    REGISTER(report.initial, 1, "the status is the initial one"),
    REGISTER(report.for_cpu, 1, "the CPU awaits it"),
    REGISTER(report.testing, 1, "it answers a selection that has no CCW"),
    REGISTER(report.in_data, 1, "it ends a transfer of data"),
    REGISTER(report.port_busy, 1, "the port was busy"),
    REGISTER(report.bad_address, 1, "the CPU's unit address had even parity"),
    WIRE(report.has_status, 1, "status in awaits an answer"),
    WIRE(report.interface_check, 1, "interface control check"),
};
const chan360_unit_t ibm2870_report_signals = SIGNAL_ROWS(signals);

/* With no instruction to take condition code 3, a missing unit is an error. */
void ibm2870_report_settle(ibm2870_t *ch)
{
    ibm2870_report_t *q = &ch->report;
    const bool has_instruction = q->for_cpu && ch->seen.cpu.select_channel;

    q->has_status = is_job(ch, JOB_STATUS) && q->outcome == OUTCOME_NONE;
    q->interface_check = q->outcome >= OUTCOME_WRONG_ADDRESS ||
                         (q->outcome == OUTCOME_NO_SELECTION && !has_instruction);
}

void ibm2870_report_tick(ibm2870_report_t *d, const ibm2870_t *ch)
{
    const uint8_t job = ch->priority.next_job;
    const ibm2870_subchannel_t *port = &ch->subchannels[ch->priority.next_port];
    const ibm2870_tags_t *tags = &ch->tags[ch->priority.next_port];
    const bool is_status = job == JOB_STATUS;
    const bool is_instruction =
        job == JOB_START || job == JOB_TEST || job == JOB_HALT || job == JOB_LOCAL_TEST;
    const bool has_byte = port->outcome == OUTCOME_NONE || port->outcome == OUTCOME_SHORT_BUSY;

    if (job == JOB_NONE) {
        return;
    }
    d->status = is_status && has_byte ? tags->bus_in : 0;
    d->outcome = is_status ? port->outcome : (uint8_t)OUTCOME_NONE;
    d->initial = is_status && tags->initial;
    d->for_cpu = is_status ? port->for_cpu : is_instruction;
    d->testing = is_status && port->testing;
    d->in_data = is_status && port->outcome == OUTCOME_NONE
                     ? !tags->initial && (tags->bus_in & CHAN360_CHANNEL_END) != 0
                     : is_status && port->outcome == OUTCOME_HALTED && port->data_cyc;
    d->port_busy = port->busy;
    d->bad_address = is_instruction && ch->seen.cpu.uabo_parity != parity_of(ch->seen.cpu.uabo);
}
