/* What faults, races and a channel's buffers make unpredictable.
 *
 * A subchannel whose course cannot be known is unsettled. All that is asked of it then is to store
 * nothing beyond the reach of its programs, and to show no check that has no cause. */
#include <string.h>

#include "oracle/subchannel.h"
#include "support/memory.h"

static bool has_program(const subchannel_t *subchannel)
{
    return subchannel->state == SUBCHANNEL_WORKING || subchannel->state == SUBCHANNEL_ENDED ||
           subchannel->state == SUBCHANNEL_UNSETTLED;
}

/* Buffers */

void subchannel_blur_buffers(subchannel_t *subchannel, uint64_t first_byte)
{
    const program_t *program = &subchannel->program;

    for (uint64_t byte = first_byte; byte < program->bytes_moved; byte++) {
        const uint32_t address = subchannel->buffered[byte % REMEMBERED_BYTES];

        if (address != NOT_STORED) {
            storage_blur(program->setting.storage, address, ALL_BITS);
        }
    }
}

/* Input may have run ahead of a data-chained CCW, but by no more than the buffers hold. */
uint64_t subchannel_overrun_ccw(const subchannel_t *subchannel)
{
    const program_t *program = &subchannel->program;
    const uint64_t taken = program->bytes_moved + subchannel->surplus;
    uint64_t oldest = 0;

    if (subchannel_checks_first(subchannel)) {
        return 0; /* it makes the unit wait for the CCW */
    }
    for (uint64_t number = program->ccws_used;
         number != 0 && !command_is_output(program->ccw.command); number--) {
        const trail_entry_t *entry = program_trail(program, number);

        if (!entry->data_chained ||
            taken - entry->bytes_before > subchannel_layout(subchannel)->buffer_bytes) {
            break;
        }
        oldest = taken > entry->bytes_before ? number : oldest;
    }
    return oldest;
}

/* Of a pair that is split between two areas, the first byte may be stored before the unit has its
 * answer. */
static void blur_half_pair(const subchannel_t *subchannel)
{
    uint32_t address = 0;

    if (subchannel_layout(subchannel)->has_two_bytes &&
        subchannel_is_in_phase(subchannel, PROGRAM_TRANSFERRING) &&
        program_next_byte_ends_area(&subchannel->program, &address)) {
        storage_blur(subchannel->program.setting.storage, address, ALL_BITS);
    }
}

void subchannel_abandon(referee_t *referee, subchannel_t *subchannel)
{
    const layout_t *layout = subchannel_layout(subchannel);
    const uint64_t moved = subchannel->program.bytes_moved;

    if (!has_program(subchannel)) {
        return;
    }
    if (subchannel->state != SUBCHANNEL_UNSETTLED) {
        subchannel_blur_buffers(subchannel,
                                moved > layout->buffer_bytes ? moved - layout->buffer_bytes : 0);
        blur_half_pair(subchannel);
        return;
    }
    if (subchannel->is_boundless ||
        reach_overwrites(&subchannel->reach, &subchannel->reach, AREA_CONTROL)) {
        storage_blur_range(&referee->storage, 0, referee->storage.size);
    }
    if ((subchannel->excused & CSW_CONTROL_ERRORS) != 0 && !layout->is_system_370) {
        layout_blur_logout(layout, &referee->storage);
    }
    reach_blur(&subchannel->reach, &referee->storage);
}

/* Faults */

void subchannel_unsettle(referee_t *referee, subchannel_t *subchannel, uint8_t excused)
{
    const bool is_news = subchannel->state != SUBCHANNEL_UNSETTLED;
    const bool has_yet_to_start = is_news && referee->cpu.answer == ANSWER_NOT_ASKED &&
                                  (referee_is_doing(referee, subchannel, ORACLE_START_IO) ||
                                   referee_is_doing(referee, subchannel, ORACLE_IPL));

    subchannel->excused |= excused | (subchannel->program.checks & CSW_DATA_CHECK);
    subchannel->interface->lost_track = true;
    subchannel->interface->channel->own_reset.causes |= excused & CSW_CONTROL_ERRORS;
    if (is_news) {
        subchannel->state = SUBCHANNEL_UNSETTLED;
        subchannel->is_boundless = subchannel->is_loading;
        subchannel_abandon(referee, subchannel);
    }
    if (has_yet_to_start) {
        subchannel_start(referee, subchannel);
    }
}

static void disturb(referee_t *referee, subchannel_t *subchannel, uint8_t excused)
{
    subchannel->interface->disturbed = true;
    subchannel_unsettle(referee, subchannel, excused);
}

/* The channel may end the subchannel's work, for whichever unit that is. */
static void disturb_unit(referee_t *referee, subchannel_t *subchannel, uint8_t excused)
{
    disturb(referee, subchannel, excused);
    for (subchannel_t *each = referee->subchannels; each != NULL; each = each->next) {
        if (each->state != SUBCHANNEL_AVAILABLE && subchannel_is_shared_with(subchannel, each)) {
            disturb(referee, each, excused);
        }
    }
}

/* A false address or tag may lead the channel to any subchannel of the interface. */
static void disturb_all(referee_t *referee, judged_interface_t *interface, uint8_t excused)
{
    interface->excused = interface->is_multiplex ? excused : 0;
    for (subchannel_t *each = referee->subchannels; each != NULL; each = each->next) {
        if (each->interface == interface) {
            disturb(referee, each, excused);
        }
    }
}

void referee_fault(referee_t *referee, uint8_t number, uint8_t interface, oracle_fault_t fault)
{
    /* A false tag may pass off a free bus, which has bad parity, as data. */
    const uint8_t of_interface = CSW_INTERFACE_CHECK | CSW_DATA_CHECK;
    judged_interface_t *faulty = &referee->channels[number].interfaces[interface];
    subchannel_t *connected = subchannel_at(referee, faulty, faulty->connected);
    const layout_t *layout = &faulty->channel->layout;
    cpu_operation_t *cpu = &referee->cpu;

    if (fault == ORACLE_FAULT_IN_DATA) {
        connected->excused |= has_program(connected) ? CSW_DATA_CHECK : 0;
    } else if (fault == ORACLE_FAULT_OF_UNIT) {
        disturb_unit(referee, connected, of_interface);
    } else if (fault == ORACLE_FAULT_ON_INTERFACE) {
        disturb_all(referee, faulty, of_interface);
    } else if (layout->is_system_370) {
        cpu->has_bad_address = cpu->has_bad_address || cpu->channel == number;
    } else if (!layout->is_multiplexer) {
        disturb(referee, connected, CSW_CONTROL_CHECK);
    } else if (cpu->subchannel != NULL && cpu->channel == number) {
        disturb(referee, cpu->subchannel, CSW_CONTROL_CHECK);
    }
}

/* Storage checks a whole doubleword, and a channel may fetch more than it comes to use. */
static void meet_spoilt_byte(referee_t *referee, subchannel_t *subchannel, uint32_t address)
{
    const uint32_t doubleword = address - address % DOUBLEWORD_BYTES;

    if (reach_touches(&subchannel->reach, AREA_DATA, doubleword, DOUBLEWORD_BYTES)) {
        subchannel->excused |= CSW_DATA_CHECK;
    }
    if (reach_touches(&subchannel->reach, AREA_CONTROL, doubleword, DOUBLEWORD_BYTES) ||
        (doubleword == CAW_AT && referee_is_doing(referee, subchannel, ORACLE_START_IO))) {
        subchannel_unsettle(referee, subchannel, CSW_CONTROL_CHECK);
    }
}

void referee_spoil(referee_t *referee, uint32_t address)
{
    referee->spoilt = memory_reserve(referee->spoilt, &referee->spoilt_capacity,
                                     referee->spoilt_count + 1, sizeof address);
    referee->spoilt[referee->spoilt_count++] = address;
    for (subchannel_t *each = referee->subchannels; each != NULL; each = each->next) {
        meet_spoilt_byte(referee, each, address);
    }
}

/* Races */

static void race(referee_t *referee, subchannel_t *subchannel, bool for_control)
{
    subchannel_unsettle(referee, subchannel, 0);
    subchannel->is_boundless = subchannel->is_boundless || for_control;
}

static void meet_other_program(referee_t *referee, subchannel_t *writer, subchannel_t *other)
{
    const reach_t *written = &writer->reach;

    if (reach_overwrites(written, &other->reach, AREA_ANY)) {
        race(referee, writer, false);
        race(referee, other, reach_overwrites(written, &other->reach, AREA_CONTROL));
    }
}

/* Looks for races and spoilt bytes in all that the program can reach. */
static void survey_reach(referee_t *referee, subchannel_t *subchannel)
{
    /* A CCW is fetched after the input before it is stored, but an IDAW may be fetched ahead. */
    if (reach_overwrites(&subchannel->reach, &subchannel->reach, AREA_LIST)) {
        race(referee, subchannel, true);
    }
    for (size_t i = 0; i < referee->spoilt_count; i++) {
        meet_spoilt_byte(referee, subchannel, referee->spoilt[i]);
    }
    for (subchannel_t *other = referee->subchannels; other != NULL; other = other->next) {
        if (other != subchannel) {
            meet_other_program(referee, subchannel, other);
            meet_other_program(referee, other, subchannel);
        }
    }
}

void subchannel_start(referee_t *referee, subchannel_t *subchannel)
{
    const program_setting_t setting = {&referee->storage, subchannel_layout(subchannel)->has_ida,
                                       referee->cells};

    referee->cpu.answer = ANSWER_AWAITED;
    subchannel->unit = referee->cpu.unit;
    if (subchannel->state != SUBCHANNEL_UNSETTLED) {
        subchannel->state = SUBCHANNEL_WORKING;
    }
    if (referee->cpu.operation == ORACLE_IPL) {
        subchannel->is_loading = true;
        subchannel->is_boundless = true; /* it reads its own CCWs */
        subchannel->excused |= referee->spoilt_count != 0 ? CSW_DATA_CHECK : 0;
        program_start_loading(&subchannel->program, setting);
        return;
    }
    program_start(&subchannel->program, setting);
    reach_add(&subchannel->reach, &subchannel->program);
    survey_reach(referee, subchannel);
}

void subchannel_foresee_skip(referee_t *referee, subchannel_t *subchannel)
{
    reach_add_skips(&subchannel->reach, &referee->storage);
    survey_reach(referee, subchannel);
}

/* The CPU changes something that a program may be about to use, or may have used already. */
static void meet_change(referee_t *referee, uint32_t address, uint32_t length, bool of_bytes)
{
    for (subchannel_t *each = referee->subchannels; each != NULL; each = each->next) {
        if (reach_touches(&each->reach, AREA_ANY, address, length)) {
            race(referee, each,
                 of_bytes && reach_touches(&each->reach, AREA_CONTROL, address, length));
            subchannel_abandon(referee, each);
        }
    }
}

void referee_store(referee_t *referee, uint32_t address, uint32_t length)
{
    size_t kept = 0;

    storage_store(&referee->storage, address, referee->storage.actual + address, length);
    for (size_t i = 0; i < referee->spoilt_count; i++) {
        if (referee->spoilt[i] < address || referee->spoilt[i] >= address + length) {
            referee->spoilt[kept++] = referee->spoilt[i];
        }
    }
    referee->spoilt_count = kept;
    meet_change(referee, address, length, true);
}

void referee_key(referee_t *referee, uint32_t address, uint8_t key, bool fetch_protected)
{
    meet_change(referee, address - address % BLOCK_BYTES, BLOCK_BYTES, false);
    referee->storage.keys[address / BLOCK_BYTES] = (block_key_t){key, fetch_protected};
}
