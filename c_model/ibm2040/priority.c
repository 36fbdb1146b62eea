/* Finds the routine that is most urgent, for the microprogram to be forced to: by a microprogram
 * interrupt on the multiplexer, and by a break-in on a selector. The order is our own.
 *
 * The data flow is dumped before anything is done for a unit, and undumped once no unit wants
 * service. Instructions and interruptions are the CPU's own work, and a selector's buffer service
 * needs none of the CPU's registers, so those need no dump. */
#include "ibm2040/logic.h"

static const chan360_signal_t rows[] = {
    REGISTER(priority.dumped, 1, "the CPU's registers are in local storage"),
    REGISTER(priority.loaded, 1, "the connected unit's UCW is out of Mpx storage"),
    CODE_WIRE(priority.entry, STEP_BITS, ibm2040_step_names,
              "where the most urgent routine begins"),
};
const chan360_unit_t ibm2040_priority_signals = SIGNAL_ROWS(rows);

static ibm2040_step_t buffer_service(const ibm2040_t *ch)
{
    if (ch->subchannel.write) {
        return STEP_FILL_BUFFER;
    }
    return ch->subchannel.skip ? STEP_SKIP_BUFFER : STEP_EMPTY_BUFFER;
}

/* A selector's hardware moves the bytes, and needs the microprogram only to stop them. */
static ibm2040_step_t data_service(const ibm2040_t *ch)
{
    const ibm2040_subchannel_t *subchannel = &ch->subchannel;
    const bool has_count = subchannel->t != 0 || ch->buffer.count != 0;
    const bool expects_data = subchannel->transferring || !is_selector(ch);

    if (!subchannel->moving || ch->checks.stop || !has_count || !expects_data) {
        return STEP_STOP_DATA;
    }
    if (is_selector(ch)) {
        return STEP_IDLE;
    }
    return subchannel->write ? STEP_WRITE_BYTE : STEP_READ_BYTE;
}

static ibm2040_step_t after_departure(const ibm2040_t *ch)
{
    if (ch->connection.chaining) {
        return STEP_CHAIN_COMMAND;
    }
    return is_selector(ch) && ch->subchannel.working ? STEP_CUT_SHORT : STEP_CLOSE;
}

/* While the multiplexer waits for a unit, the CPU stands still. A selector lets it run. */
static ibm2040_step_t interface_service(const ibm2040_t *ch)
{
    const ibm2040_connection_t *connection = &ch->connection;
    const bool must_watch = !is_selector(ch) || connection->halt;

    if (ch->tags.departed) {
        return after_departure(ch);
    }
    if (connection->leaving) {
        return connection->chaining ? STEP_WAIT_CHAIN : STEP_WAIT_LEAVE;
    }
    if (ch->tags.answering) {
        return must_watch ? STEP_WAIT_ANSWER : STEP_IDLE;
    }
    if (ch->receiver.status_in) {
        return STEP_TAKE_STATUS;
    }
    if (connection->halt) {
        return STEP_HALT_BUSY;
    }
    if (ch->receiver.service_in) {
        return data_service(ch);
    }
    return must_watch ? STEP_WAIT_TAG : STEP_IDLE;
}

/* What the connected unit's subchannel needs. The next CCW of a data chain takes over as soon as
 * the last byte has moved, whether or not the unit has another. */
static ibm2040_step_t unit_service(const ibm2040_t *ch)
{
    const ibm2040_subchannel_t *subchannel = &ch->subchannel;
    const bool goes_on = subchannel->working && !ch->checks.stop;
    const bool is_used_up = subchannel->t == 0 && ch->buffer.count == 0;

    if (ch->parity.log_due) {
        return STEP_LOG;
    }
    if (goes_on && subchannel->pci && ch->interruption.holds == HOLDS_NOTHING) {
        return STEP_POST_PCI;
    }
    if (ch->buffer.request) {
        return buffer_service(ch);
    }
    if (!ch->buffer.drained) {
        return STEP_IDLE;
    }
    if (ch->receiver.check) {
        return STEP_BAD_REPLY;
    }
    if (goes_on && subchannel->op != OP_HALTED && subchannel->cda && is_used_up) {
        return STEP_FETCH_CCW;
    }
    return interface_service(ch);
}

static ibm2040_step_t undump(const ibm2040_t *ch, ibm2040_step_t then)
{
    if (!ch->priority.dumped) {
        return then;
    }
    return is_selector(ch) ? STEP_UNDUMP_D : STEP_UNDUMP_ROAR;
}

static ibm2040_step_t dump(const ibm2040_t *ch, ibm2040_step_t then)
{
    return ch->priority.dumped ? then : STEP_DUMP;
}

static ibm2040_step_t for_connection(const ibm2040_t *ch)
{
    if (!is_selector(ch)) {
        return ch->priority.loaded ? unit_service(ch) : dump(ch, STEP_RESUME);
    }

    const ibm2040_step_t service = unit_service(ch);
    if (service == STEP_IDLE) {
        return undump(ch, STEP_IDLE);
    }
    return service == buffer_service(ch) ? service : dump(ch, service);
}

/* A check with no unit connected is laid to the one that was served last. */
static ibm2040_step_t for_no_connection(const ibm2040_t *ch)
{
    if (ch->priority.loaded) {
        return STEP_STORE_UCW;
    }
    if (ch->search.found && ch->interruption.holds == HOLDS_NOTHING) {
        return STEP_POST_FOUND;
    }
    if (ch->receiver.check) {
        return dump(ch, STEP_RESUME);
    }
    if (ch->receiver.address_in) {
        return dump(ch, STEP_POLLED);
    }
    return undump(ch, ch->instruction.calls && ch->tags.polling ? STEP_WAIT_POLL : STEP_IDLE);
}

/* The CPU waits for the interface, but for an interruption that has no need of it. */
static bool is_cpus_turn(const ibm2040_t *ch)
{
    const bool is_free = !ch->connection.open && !ch->tags.polling && !ch->receiver.check;

    if (!ch->instruction.calls) {
        return false;
    }
    if (ch->in.cpu.select_channel) {
        return is_free && !ch->connection.busy;
    }
    return ch->interruption.request && (is_free || ch->connection.busy);
}

static ibm2040_step_t for_cpu(const ibm2040_t *ch)
{
    if (ch->priority.loaded) {
        return STEP_STORE_UCW;
    }
    if (!ch->in.cpu.select_channel) {
        return undump(ch, STEP_INTERRUPTION);
    }
    return undump(ch, ch->machine_reset.loading ? STEP_LOAD : STEP_INSTRUCTION);
}

void ibm2040_priority_settle(ibm2040_t *ch)
{
    ibm2040_priority_t *q = &ch->priority;

    if (ch->machine_reset.resetting) {
        q->entry = STEP_IDLE;
    } else if (is_cpus_turn(ch)) {
        q->entry = (uint8_t)for_cpu(ch);
    } else {
        q->entry = (uint8_t)(ch->connection.open ? for_connection(ch) : for_no_connection(ch));
    }
}

void ibm2040_priority_tick(ibm2040_priority_t *d, const ibm2040_t *ch)
{
    const ibm2040_priority_t *q = &ch->priority;

    d->dumped = latch(q->dumped, orders(ch, ORDER_DUMP), orders(ch, ORDER_UNDUMP));
    d->loaded =
        latch(q->loaded, signals(ch, SIGNAL_OPEN) && !is_selector(ch), orders(ch, ORDER_PUT_AWAY));
}
