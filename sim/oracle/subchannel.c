/* Finds the subchannel of a unit, and says what it may be doing. */
#include "oracle/subchannel.h"

#include "support/memory.h"

subchannel_t *subchannel_at(referee_t *referee, judged_interface_t *interface, uint8_t unit)
{
    subchannel_t **place = &interface->subchannels[interface->is_multiplex ? unit : 0];

    if (*place == NULL) {
        *place = memory_new(1, sizeof **place);
        **place = (subchannel_t){
            .interface = interface,
            .next = referee->subchannels,
            .state = interface->excused != 0 ? SUBCHANNEL_UNSETTLED : SUBCHANNEL_AVAILABLE,
            .unit = unit,
            .excused = interface->excused,
        };
        referee->subchannels = *place;
    }
    return *place;
}

subchannel_t *subchannel_of(referee_t *referee, judged_channel_t *channel, uint8_t unit)
{
    const uint8_t interface = layout_interface(&channel->layout, unit);

    return subchannel_at(referee, &channel->interfaces[interface], unit);
}

void subchannel_free(subchannel_t *subchannel)
{
    *subchannel = (subchannel_t){
        .interface = subchannel->interface,
        .next = subchannel->next,
        .outset = subchannel->outset,
        .unit = subchannel->unit,
        .reach = subchannel->reach,
    };
    subchannel->reach.count = 0;
}

unsigned subchannel_device(const subchannel_t *subchannel, uint8_t unit)
{
    return (unsigned)subchannel->interface->channel->number << BYTE_BITS | unit;
}

const layout_t *subchannel_layout(const subchannel_t *subchannel)
{
    return &subchannel->interface->channel->layout;
}

bool subchannel_checks_first(const subchannel_t *subchannel)
{
    return subchannel_layout(subchannel)->checks_first;
}

bool subchannel_is_in_phase(const subchannel_t *subchannel, program_phase_t phase)
{
    return subchannel->state == SUBCHANNEL_WORKING && subchannel->program.phase == phase;
}

bool subchannel_may_have_pci(const subchannel_t *subchannel)
{
    return subchannel->program.pci_flags != 0 || subchannel->pci_is_open;
}

/* A program may end with no more status: on a bad CCW, or on a check that was found late. */
bool subchannel_may_have_ended(const subchannel_t *subchannel)
{
    const program_t *program = &subchannel->program;
    program_t next;

    if (subchannel->state != SUBCHANNEL_WORKING) {
        return subchannel->state != SUBCHANNEL_AVAILABLE;
    }
    if (program->phase == PROGRAM_COMMAND_DUE || program->phase == PROGRAM_TRANSFERRING) {
        return program->phase == PROGRAM_COMMAND_DUE && program->checks != 0;
    }
    next = *program;
    if (next.phase == PROGRAM_CHAINING_DUE) {
        program_chain_command(&next);
    }
    return next.checks != 0 || subchannel->excused != 0 || subchannel_overrun_ccw(subchannel) != 0;
}

/* It goes on working for a while after the last status, until it asks to interrupt. */
bool subchannel_may_have_worked(const subchannel_t *subchannel)
{
    const outset_t *outset = &subchannel->outset;
    const bool had_ended = outset->state == SUBCHANNEL_ENDED || outset->state == SUBCHANNEL_HOLDING;
    const bool had_asked = subchannel->was_ended_by_halt ||
                           (outset->requesting && !subchannel_may_have_pci(subchannel));

    return !(had_ended && had_asked);
}

bool subchannel_is_chaining(const subchannel_t *subchannel)
{
    return subchannel_is_in_phase(subchannel, PROGRAM_CHAINING_DUE) ||
           (subchannel->state == SUBCHANNEL_WORKING && subchannel->awaits_selection);
}

void subchannel_chain(subchannel_t *subchannel)
{
    if (!subchannel->awaits_selection) {
        program_chain_command(&subchannel->program);
    }
    subchannel->awaits_selection = false;
    subchannel->commanded = false;
    subchannel->surplus = 0;
    subchannel->was_asked = false;
}

/* A multiplex subchannel waits for its unit's status, unless the unit is between two commands. A
 * selector subchannel waits only for the answer to a status that is up already. */
void subchannel_halt(subchannel_t *subchannel)
{
    const program_phase_t phase = subchannel->program.phase;
    const bool unit_is_idle =
        phase == PROGRAM_CHAINING_DUE || (phase == PROGRAM_COMMAND_DUE && !subchannel->commanded);
    const bool is_ending = subchannel_checks_first(subchannel) &&
                           subchannel->interface->status_waits && !subchannel->disconnected &&
                           subchannel->interface->connected == subchannel->unit;

    if (subchannel->state != SUBCHANNEL_WORKING) {
        return;
    }
    subchannel->halted = true;
    subchannel->halted_in = phase;
    if (unit_is_idle || !(subchannel->interface->is_multiplex || is_ending)) {
        subchannel->was_ended_by_halt = true;
        subchannel->state = SUBCHANNEL_ENDED;
        program_halt(&subchannel->program);
    }
}
