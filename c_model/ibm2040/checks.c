/* The channel status of the operation that is being served ("Multiplex Channel Errors", "Selector
 * Channel Errors", "I/O Program Checks"). */
#include "ibm2040/logic.h"

enum {
    CAW_ZERO_BITS = 0x0F, /* bits 4-7 */
};

static const chan360_signal_t rows[] = {
    REGISTER(checks.wlr, 1, "wrong-length record: incorrect length"),
    REGISTER(checks.program, 1, "program check"),
    REGISTER(checks.protection, 1, "protection check"),
    REGISTER(checks.cdk, 1, "channel data check"),
    REGISTER(checks.cck, 1, "channel control check"),
    REGISTER(checks.icc, 1, "interface control check"),
    REGISTER(checks.robar, ROBAR_BITS, "the address of the microinstruction that set it last"),
    REGISTER(checks.parity, 1, "an address or status on bus in had bad parity then"),
    REGISTER(checks.deferred, 1, "storage refused output that the unit has yet to ask for"),
    WIRE(checks.bits, 8, "the first six, as in a UCW"),
    WIRE(checks.stop, 1, "a check ends the transfer"),
    WIRE(checks.channel_status, 8, "CSW bits 40-47"),
};
const chan360_unit_t ibm2040_checks_signals = SIGNAL_ROWS(rows);

/* A CSW that does not end the operation does not tell of its checks. */
static uint8_t channel_status(const ibm2040_t *ch)
{
    const ibm2040_instruction_t *instruction = &ch->instruction;

    if (instruction->bad_unit) {
        return CHAN360_CHANNEL_CONTROL_CHECK;
    }
    if (instruction->probing) {
        return ch->checks.icc ? CHAN360_INTERFACE_CONTROL_CHECK : 0;
    }
    if (ch->in.cpu.interrupt_response && ch->subchannel.working) {
        return CHAN360_PCI;
    }
    return (uint8_t)((ch->subchannel.pci ? CHAN360_PCI : 0) | ch->checks.bits >> 1);
}

void ibm2040_checks_settle(ibm2040_t *ch)
{
    ibm2040_checks_t *q = &ch->checks;
    const bool bits[] = {q->wlr, q->program, q->protection, q->cdk, q->cck, q->icc, false, false};

    q->bits = (uint8_t)bits_of(bits, CHAR_BIT);
    q->stop = q->program || q->protection || q->cck || q->icc;
    q->channel_status = channel_status(ch);
}

static void load(ibm2040_checks_t *d, uint8_t bits)
{
    const unsigned status = bits >> 1U;

    d->wlr = (status & CHAN360_INCORRECT_LENGTH) != 0;
    d->program = (status & CHAN360_PROGRAM_CHECK) != 0;
    d->protection = (status & CHAN360_PROTECTION_CHECK) != 0;
    d->cdk = (status & CHAN360_CHANNEL_DATA_CHECK) != 0;
    d->cck = (status & CHAN360_CHANNEL_CONTROL_CHECK) != 0;
    d->icc = (status & CHAN360_INTERFACE_CONTROL_CHECK) != 0;
}

/* The unit has more than the count, or less. The multiplexer knows the end of a transfer by the
 * channel end in C1. */
static bool has_wrong_length(const ibm2040_t *ch)
{
    const ibm2040_subchannel_t *subchannel = &ch->subchannel;
    const bool has_count = subchannel->t != 0 || ch->buffer.count != 0;
    const bool ends_data = is_selector(ch) ? subchannel->transferring
                                           : (byte_1(ch->adder.c) & CHAN360_CHANNEL_END) != 0;
    const bool is_long = orders(ch, ORDER_STOP) && subchannel->moving && !has_count;
    const bool is_short = orders(ch, ORDER_MEASURE) && ends_data && has_count;

    return (is_long || is_short) && !(subchannel->sili && !subchannel->cda) && !ch->checks.stop;
}

/* A selector fetches output ahead. If that is refused it tries again when the unit asks. */
static void note_storage(ibm2040_checks_t *d, const ibm2040_t *ch)
{
    const chan360_storage_port_t *port = &ch->storage;
    const bool is_control_word = accesses(ch, FETCH_CCW) || accesses(ch, FETCH_FIXED);
    const bool is_data = accesses(ch, FETCH_DATA) || accesses(ch, STORE_DATA);
    const bool is_ahead = accesses(ch, FETCH_DATA) && is_selector(ch) && !ch->checks.deferred;
    const bool counts = (is_control_word || is_data) && !is_ahead;

    d->program |= counts && port->invalid_address;
    d->protection |= counts && port->protection_check;
    d->cck |= (counts && port->address_check) || (is_control_word && port->data_check);
    d->cdk |= is_data && port->data_check;
    d->deferred = latch(ch->checks.deferred, is_ahead && ch->access.refused,
                        !ch->subchannel.transferring || accesses(ch, FETCH_CCW));
}

void ibm2040_checks_tick(ibm2040_checks_t *d, const ibm2040_t *ch)
{
    const ibm2040_keys_t *lines = &ch->keys;
    const uint8_t fetched = byte_0(ch->adder.result);
    const bool bad_caw = orders(ch, ORDER_CAW_KEY) && (fetched & CAW_ZERO_BITS) != 0;
    const bool takes_byte = orders(ch, ORDER_TAKE_BYTE) || ch->buffer.takes;

    note_storage(d, ch);
    d->wlr |= has_wrong_length(ch);
    d->program |= bad_caw || orders(ch, ORDER_PROGRAM_CHECK);
    d->cdk |= takes_byte && lines->bad_parity;
    d->cck |= ch->parity.errors != 0 || ch->receiver.out_error;
    if (orders(ch, ORDER_INTERFACE_CHECK)) {
        d->icc = true;
        d->robar = ch->sequencer.robar;
        d->parity = lines->bad_parity && (lines->address_in || lines->status_in);
    }
    if (orders(ch, ORDER_FORGET)) {
        load(d, 0);
    } else if (orders(ch, ORDER_UCW_CHECKS)) {
        load(d, fetched);
    }
}
