/* The data path of a selector subchannel: its A and B registers and its byte counter ("SSC
 * Indicators"). Input goes from bus in through A and B to the main channel, and output from the
 * main channel through A and B to bus out.
 *
 * The count and the data address stay in UCW 0. All that the subchannel knows of the count is where
 * in a doubleword it ends, and whether that is the doubleword on the interface or the next. Between
 * two data-chained CCWs the unit waits. */
#include "ibm2870/logic.h"

enum {
    SLOW_PORT = 4,
};

#define BUFFERS_ROWS(q, name, byte_ns)                                                             \
    PORT_REGISTER(q, name, a, 64, "the doubleword being assembled, or the next to be sent"),       \
        PORT_REGISTER(q, name, b, 64, "the doubleword to be stored, or being sent"),               \
        PORT_CODE_REGISTER(q, name, operation, OPERATION_BITS, ibm2870_operations,                 \
                           "which way data moves"),                                                \
        PORT_REGISTER(q, name, cd, 1, "the CCW chains data"),                                      \
        PORT_REGISTER(q, name, byte_counter, 3, "bytes of the doubleword passed"),                 \
        PORT_REGISTER(q, name, end_count, 3, "its value after the CCW's last byte"),               \
        PORT_REGISTER(q, name, b_count, 3, "its value when input went to B"),                      \
        PORT_REGISTER(q, name, a_full, 1, "A is ready to move to B"),                              \
        PORT_REGISTER(q, name, a_started, 1, "A holds some input"),                                \
        PORT_REGISTER(q, name, b_full, 1, "B holds data"),                                         \
        PORT_REGISTER(q, name, lw, 1, "last word: the count ends in this doubleword"),             \
        PORT_REGISTER(q, name, dbl_lw, 1, "double last word: it ends in the next"),                \
        PORT_REGISTER(q, name, ct_zr, 1, "the CCW's last byte has moved"),                         \
        PORT_REGISTER(q, name, stopped, 1, "a check has ended the transfer"),                      \
        PORT_REGISTER(q, name, starved, 1, "storage has refused the next output"),                 \
        PORT_REGISTER(q, name, missed, 1, "and the unit has asked for it"),                        \
        PORT_REGISTER(q, name, too_long, 1, "the unit has asked for more than the count"),         \
        PORT_REGISTER(q, name, data_check, 1, "a byte has come with even parity"),                 \
        PORT_TIMER(q, name, pace, byte_ns, "the next byte must wait"),                             \
        PORT_WIRE(q, name, ending, 1, "no more bytes will move"),                                  \
        PORT_WIRE(q, name, byte_moves, 1, "service in is answered with service out"),              \
        PORT_WIRE(q, name, refuses, 1, "or with command out"),                                     \
        PORT_WIRE(q, name, request, 1, "the main channel is needed, for data or a CCW"),           \
        PORT_WIRE(q, name, drained, 1, "it has had all the input"),                                \
        PORT_WIRE(q, name, byte, 8, "the next byte of output, or zero"),                           \
        PORT_WIRE(q, name, unsent, 5, "bytes of output that were fetched and have not gone")

static const chan360_signal_t signals[] = {
    BUFFERS_ROWS(buffers[1], "ssc1_buffers", BYTE_NS),
    BUFFERS_ROWS(buffers[2], "ssc2_buffers", BYTE_NS),
    BUFFERS_ROWS(buffers[3], "ssc3_buffers", BYTE_NS),
    BUFFERS_ROWS(buffers[4], "ssc4_buffers", SLOW_BYTE_NS),
};
const chan360_unit_t ibm2870_buffers_signals = SIGNAL_ROWS(signals);

static unsigned bytes_up_to_end(const ibm2870_buffers_t *q, bool is_last)
{
    return is_last && q->end_count != 0 ? q->end_count : CHAN360_DOUBLEWORD;
}

static uint8_t unsent(const ibm2870_buffers_t *q)
{
    const unsigned in_b = q->b_full ? bytes_up_to_end(q, q->lw) : 0;
    const unsigned in_a = q->a_full ? bytes_up_to_end(q, q->dbl_lw) : 0;
    const unsigned mask = 2 * TWO_DOUBLEWORDS - 1;

    return q->a_full || q->b_full ? (uint8_t)((in_a + in_b - q->byte_counter) & mask) : 0;
}

void ibm2870_buffers_settle(ibm2870_t *ch, unsigned port)
{
    ibm2870_buffers_t *q = &ch->buffers[port];
    const ibm2870_subchannel_t *owner = &ch->subchannels[port];
    const ibm2870_tags_t *tags = &ch->tags[port];
    const bool write = q->operation == OPERATION_WRITE;
    const bool is_asked = tags->step == TAGS_SERVICE && !owner->halt && !tags->error;
    const bool is_empty = !q->a_full && !q->b_full;
    const bool is_over = !owner->data_cyc || q->stopped || (q->ct_zr && !q->cd) ||
                         (q->starved && is_empty && !q->ct_zr);
    const bool has_room = write ? q->b_full : !q->a_full && !q->ct_zr;

    q->ending = tags->step == TAGS_STATUS || owner->outcome != OUTCOME_NONE;
    q->refuses = is_asked && is_over;
    q->byte_moves = is_asked && !is_over && has_room && chan360_timer_elapsed(q->pace);

    const bool wants_data = !q->a_full && !q->dbl_lw && !q->starved && !q->ending;
    q->request =
        write ? owner->data_cyc && !q->stopped && (wants_data || (q->ct_zr && q->cd)) : q->b_full;
    q->drained = !q->request && !q->a_started;
    q->byte = write ? byte_in_lane(q->b, q->byte_counter) : 0;
    q->unsent = write ? unsent(q) : 0;
}

static void move_byte(ibm2870_buffers_t *d, const ibm2870_buffers_t *q, const ibm2870_tags_t *tags)
{
    d->byte_counter = (q->byte_counter + 1) & BYTE_MASK;
    d->ct_zr = q->lw && d->byte_counter == q->end_count;

    const bool ends_word = d->ct_zr || d->byte_counter == 0;
    if (q->operation == OPERATION_WRITE) {
        d->b_full = !ends_word;
        return;
    }
    d->a = with_byte_in_lane(q->a, lane_of(q->byte_counter, q->operation), tags->bus_in);
    d->a_started = true;
    d->a_full = ends_word;
    d->data_check = q->data_check || tags->bad_byte;
}

static void move_word(ibm2870_buffers_t *d, const ibm2870_buffers_t *q)
{
    d->b = q->a;
    d->b_count = q->byte_counter;
    d->b_full = true;
    d->a_full = false;
    d->a_started = false;
    d->lw = q->dbl_lw;
}

static void take_ccw(ibm2870_buffers_t *d, const ibm2870_control_t *control)
{
    d->operation = control->operation;
    d->cd = control->cd;
    d->byte_counter = control->dab;
    d->end_count = (control->dab + control->count) & BYTE_MASK;
    d->lw = !control->write && control->last_word;
    d->dbl_lw = !control->write && control->double_last_word;
    d->ct_zr = false;
}

static void hear_main_channel(ibm2870_buffers_t *d, const ibm2870_t *ch)
{
    const ibm2870_control_t *control = &ch->control;

    if (ends(ch, STEP_DELIVER) && !control->deferred) {
        d->a = ch->data.value;
        d->a_full = true;
        d->dbl_lw = control->last_word;
    }
    if (ends(ch, STEP_FINISH)) {
        d->stopped = control->stop;
        d->starved = control->write && control->deferred;
        if (!control->write) {
            d->b_full = false;
            d->dbl_lw = control->double_last_word;
        }
    }
    if (ch->sequencer.gate_ccw) {
        take_ccw(d, control);
    }
}

static void forget_transfer(ibm2870_buffers_t *d)
{
    d->operation = OPERATION_IDLE;
    d->a_full = false;
    d->a_started = false;
    d->b_full = false;
    d->missed = false;
    d->too_long = false;
    d->data_check = false;
}

void ibm2870_buffers_tick(ibm2870_buffers_t *d, const ibm2870_t *ch, unsigned port)
{
    const ibm2870_buffers_t *q = &ch->buffers[port];
    const bool is_refused = q->refuses && ch->subchannels[port].data_cyc && !q->stopped;

    if (q->byte_moves) {
        move_byte(d, q, &ch->tags[port]);
    } else if (q->a_full && !q->b_full) {
        move_word(d, q);
    } else if (q->ending && q->a_started) {
        d->a_full = true;
    }
    d->too_long = q->too_long || (is_refused && q->ct_zr);
    d->missed = q->missed || (is_refused && !q->ct_zr);
    if (ch->flt.stopped && ch->instruction.uabi == unit_of(ch, port)) {
        d->stopped = true;
    }
    if (serves(ch, port)) {
        hear_main_channel(d, ch);
        if (ch->sequencer.reply >= REPLY_STACK) {
            forget_transfer(d);
        }
    }
    d->pace =
        chan360_timer_next(q->pace, q->byte_moves, port == SLOW_PORT ? SLOW_BYTE_NS : BYTE_NS);
}
