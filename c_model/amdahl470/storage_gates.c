/* The one path to storage, which the OCL shares with the DACL and has first, and what each of the
 * OCL's steps puts on it. The fixed locations and the logout are reached with key 0. */
#include "amdahl470/logic.h"

enum {
    STATUS_MARKS = 0x0C,   /* CSW bytes 4 and 5 */
    IPL_UNIT_MARKS = 0x30, /* bytes 2 and 3 of the IPL PSW */
    LEFT_WORD_MARKS = 0xF0,

    IPL_CHANNEL_SHIFT = 40,
    CHANNEL_TYPE_SHIFT = 60,
};

static const chan360_signal_t signals[] = {
    REGISTER(storage_gates.for_ocl, 1, "the latest storage cycle is the OCL's, not the DACL's"),
    STORAGE_PORT_ROWS,
};
const chan360_unit_t amdahl470_storage_gates_signals = SIGNAL_ROWS(signals);

/* What a test found has no key, address or count, and a PCI no other status. */
static uint64_t csw(const amdahl470_t *ch)
{
    const uint64_t status_bits = (uint64_t)UINT16_MAX << CHANNEL_STATUS_SHIFT;
    const uint64_t unit_status = has_status(ch) ? ch->seen.byte : 0;

    if (is_verdict(ch, VERDICT_REPORT_TEST)) {
        return unit_status << UNIT_STATUS_SHIFT | (uint64_t)machine_checks(ch->logout.causes)
                                                      << CHANNEL_STATUS_SHIFT;
    }
    if (is_verdict(ch, VERDICT_PCI)) {
        return (ch->subchannel.csw & ~status_bits) | (uint64_t)CHAN360_PCI << CHANNEL_STATUS_SHIFT;
    }
    return ch->subchannel.csw;
}

/* The type, a model number of zero, and the bytes in a logout ("Store Channel ID"). */
static uint64_t channel_id(const amdahl470_t *ch)
{
    const uint64_t type = jumpers_of(ch, ch->seen.channel)->channel_type;
    const uint64_t length = (uint64_t)amdahl470_logout_length(ch) * SSS_BITS / CHAR_BIT;

    return type << CHANNEL_TYPE_SHIFT | length << WORD_BITS;
}

static chan360_storage_order_t store(uint32_t address, uint8_t marks, uint64_t data)
{
    return (chan360_storage_order_t){.address = address, .marks = marks, .data = data};
}

static chan360_storage_order_t ocl_order(const amdahl470_t *ch)
{
    const uint8_t job = ch->instruction.job;
    const uint64_t io_address =
        (uint64_t)ch->seen.channel << IPL_CHANNEL_SHIFT | (uint64_t)ch->ocl.unit << WORD_BITS;

    switch (ch->ocl.ols) {
    case OLS_FETCH_CAW:
        return (chan360_storage_order_t){.address = CHAN360_CAW_ADDRESS};
    case OLS_FETCH_LOG_POINTER:
        return (chan360_storage_order_t){.address = CHAN360_IOEL_POINTER_ADDRESS};
    case OLS_STORE_LOG:
        return store(ch->ocl.address, ALL_LANES, amdahl470_logout_doubleword(ch));
    case OLS_STORE_CSW:
        return store(CHAN360_CSW_ADDRESS,
                     job == JOB_START || job == JOB_HALT ? STATUS_MARKS : ALL_LANES, csw(ch));
    case OLS_STORE_ID:
        return store(CHAN360_CHANNEL_ID_ADDRESS, LEFT_WORD_MARKS, channel_id(ch));
    case OLS_STORE_IPL_UNIT:
        return store(0, IPL_UNIT_MARKS, io_address);
    case OLS_FETCH_CCW:
    case OLS_FETCH_IDAW:
        return (chan360_storage_order_t){.address = ch->ocl.address, .key = ch->subchannel.key};
    default:
        return (chan360_storage_order_t){.address = ch->ocl.address};
    }
}

static chan360_storage_order_t order(const amdahl470_t *ch)
{
    return ch->storage_gates.for_ocl ? ocl_order(ch) : amdahl470_dacl_order(ch);
}

void amdahl470_storage_gates_settle(amdahl470_t *ch)
{
    const chan360_storage_order_t present = order(ch);

    ch->out.bcu = chan360_storage_port_lines(&ch->storage, &present, &ch->in.bcu);
}

/* An engine takes the outcome of its cycle in the next even cycle. */
void amdahl470_storage_gates_tick(amdahl470_t *d, const amdahl470_t *ch)
{
    const chan360_storage_order_t present = order(ch);
    const bool ocl_wants = ch->ocl.ols >= OLS_FETCH_CAW;

    if (!ch->storage.busy) {
        d->storage_gates.for_ocl = ocl_wants;
    }
    chan360_storage_port_tick(&d->storage, &ch->storage, &present, &ch->in.bcu,
                              ocl_wants || ch->dacl.step == DACL_STORAGE, ch->clock.even);
}
