/* The control register, which holds UCW 0 of the subchannel being served, and what each step does
 * to it ("Control Register").
 *
 * The data address names the first byte of the doubleword that has yet to be stored or passed, and
 * the byte counter the next to move. Output is fetched ahead, and an IDAW too, so storage's refusal
 * is deferred until the unit reaches that byte ("Channel Indirect Data Address Feature"). */
#include "ibm2870/logic.h"

enum {
    IPL_COUNT = 24,
    CLASS_MASK = 0x0F,
};

const char *const ibm2870_operations[] = {"idle", "write", "read", "read backward", NULL};

static const chan360_signal_t signals[] = {
    REGISTER(control.key, 4, "the protection key"),
    CODE_REGISTER(control.operation, OPERATION_BITS, ibm2870_operations, "which way data moves"),
    REGISTER(control.address, 24, "the data address"),
    REGISTER(control.count, 16, "the count"),
    REGISTER(control.byte_counter, 3, "bytes of the doubleword passed"),
    REGISTER(control.cd, 1, "chain data"),
    REGISTER(control.cc, 1, "chain command"),
    REGISTER(control.sli, 1, "suppress the length indication"),
    REGISTER(control.skip, 1, "read without storing"),
    REGISTER(control.pci, 1, "a program-controlled interruption is owed"),
    REGISTER(control.ida, 1, "the data addresses come from a list"),
    REGISTER(control.cpu_id, 2, "with prefixing: the CPU that started the operation"),
    REGISTER(control.halted, 1, "Halt I/O has been given"),
    REGISTER(control.ended, 1, "the operation is over, and its CSW waits in UCW 2"),
    REGISTER(control.incorrect_length, 1, "the unit's data and the count differ in length"),
    REGISTER(control.deferred, 1, "the next byte's address is bad; protection_check says how"),
    REGISTER(control.address_check, 1, "program check, for a deferred address with IDA"),
    REGISTER(control.program_check, 1, "any other program check"),
    REGISTER(control.protection_check, 1, "the key does not fit"),
    REGISTER(control.control_check, 1, "bad parity in a control word, an address or a UCW"),
    REGISTER(control.data_check, 1, "bad parity in data"),
    REGISTER(control.command, 8, "command register: that of the latest CCW"),
    WIRE(control.word, 64, "UCW 0, as it is stored"),
    WIRE(control.dab, 3, "the data address's byte bits, inverted for read backward"),
    WIRE(control.channel_status, 8, "CSW bits 40-47"),
    WIRE(control.working, 1, "the subchannel has an operation"),
    WIRE(control.write, 1, "its data goes out"),
    WIRE(control.stores, 1, "its data comes in, and is not skipped"),
    WIRE(control.stop, 1, "a check ends the transfer"),
    WIRE(control.last_word, 1, "the count ends in the doubleword at the data address"),
    WIRE(control.double_last_word, 1, "it ends in the one after that"),
};
const chan360_unit_t ibm2870_control_signals = SIGNAL_ROWS(signals);

void ibm2870_control_settle(ibm2870_t *ch)
{
    ibm2870_control_t *q = &ch->control;
    const bool program = q->program_check || q->address_check;
    const bool protection = q->protection_check && !q->deferred;
    const bool status[] = {
        q->pci,           q->incorrect_length,        program, protection, q->data_check,
        q->control_check, ch->report.interface_check, false};

    q->word = ibm2870_ucw_pack(ch);
    q->dab = (uint8_t)lane_of(q->address & BYTE_MASK, q->operation);
    q->channel_status = (uint8_t)bits_of(status, CHAR_BIT);
    q->working = q->operation != OPERATION_IDLE && !q->ended;
    q->write = q->operation == OPERATION_WRITE;
    q->stores = q->working && !q->write && !q->skip;
    q->stop = program || protection || q->control_check;
    q->last_word = q->dab + q->count <= CHAN360_DOUBLEWORD;
    q->double_last_word = !q->last_word && q->dab + q->count <= TWO_DOUBLEWORDS;
}

static void clear(ibm2870_control_t *d)
{
    *d = (ibm2870_control_t){.command = d->command};
}

static void set_address(ibm2870_control_t *d, uint32_t address)
{
    d->address = address;
    d->byte_counter = (uint8_t)lane_of(address & BYTE_MASK, d->operation);
}

/* Checks */

static void defer(ibm2870_control_t *d, bool is_protected)
{
    d->deferred = true;
    d->protection_check = is_protected;
}

static void use_deferred(ibm2870_control_t *d, const ibm2870_t *ch)
{
    const bool is_program_check = ch->control.deferred && !ch->control.protection_check;

    d->deferred = false;
    d->address_check |= is_program_check && ch->in.host.indirect_addressing;
    d->program_check |= is_program_check && !ch->in.host.indirect_addressing;
}

static void note_refusal(ibm2870_control_t *d, const ibm2870_storage_t *storage)
{
    d->program_check |= storage->invalid_address || storage->malformed;
    d->protection_check |= storage->protection_check;
    d->control_check |= storage->bad_control_word;
}

/* A simulated unit has no length of its own. */
static void note_length(ibm2870_control_t *d, const ibm2870_t *ch, bool is_wrong)
{
    const ibm2870_control_t *q = &ch->control;
    const bool is_simulated = ch->simulated_units[ch->priority.port].on;

    d->incorrect_length |= is_wrong && !(q->sli && !q->cd) && !q->stop && !is_simulated;
}

/* Control words */

static uint8_t operation_of(uint8_t command)
{
    if ((command & CHAN360_COMMAND_WRITE) != 0) {
        return OPERATION_WRITE;
    }
    return (command & CLASS_MASK) == CHAN360_COMMAND_READ_BACKWARD ? OPERATION_READ_BACKWARD
                                                                   : OPERATION_READ;
}

static void begin_program(ibm2870_control_t *d, const ibm2870_t *ch)
{
    clear(d);
    d->cpu_id = ch->in.host.prefixing ? ch->in.prefix.cpu_id : 0;
}

static void make_up_ipl_ccw(ibm2870_control_t *d)
{
    d->command = CHAN360_COMMAND_READ;
    d->operation = OPERATION_READ;
    d->count = IPL_COUNT;
    d->cc = true;
    d->sli = true;
}

static void take_ccw(ibm2870_control_t *d, const ibm2870_t *ch)
{
    const uint64_t ccw = ch->storage.word;
    const uint8_t flags = (uint8_t)(ccw >> FLAGS_SHIFT);

    if (!ch->mode.trg_2) {
        d->command = (uint8_t)(ccw >> COMMAND_SHIFT);
        d->operation = operation_of(d->command);
    }
    set_address(d, address_in(ccw));
    d->count = (uint16_t)ccw;
    d->cd = (flags & CHAN360_FLAG_CHAIN_DATA) != 0;
    d->cc = (flags & CHAN360_FLAG_CHAIN_COMMAND) != 0;
    d->sli = (flags & CHAN360_FLAG_SLI) != 0;
    d->skip = (flags & CHAN360_FLAG_SKIP) != 0;
    d->ida = (flags & CHAN360_FLAG_IDA) != 0;
    d->pci |= (flags & CHAN360_FLAG_PCI) != 0 && !ch->ipl.loading && !ch->flt.feeding;
}

static void tick_control_word(ibm2870_control_t *d, const ibm2870_t *ch)
{
    const ibm2870_storage_t *storage = &ch->storage;
    const bool is_good = !storage->refused && !storage->malformed && !storage->bad_control_word;
    const bool is_odd = (address_in(ch->data.value) & CHAN360_DOUBLEWORD / 2) != 0;

    if (ends(ch, STEP_FETCH_CAW)) {
        d->key = (uint8_t)(storage->word >> KEY_SHIFT);
        note_refusal(d, storage);
    } else if (ends(ch, STEP_FETCH_UCW_2) && ch->control.deferred) {
        d->deferred = false; /* the last CCW never needed that byte */
        d->protection_check = false;
    } else if (ends(ch, STEP_FETCH_CCW) && is_good && !storage->is_tic) {
        take_ccw(d, ch);
    } else if (ends(ch, STEP_FETCH_CCW)) {
        note_refusal(d, storage);
    } else if (ends(ch, STEP_FETCH_IDAW) && is_good) {
        set_address(d, is_odd ? (uint32_t)storage->word & ADDRESS_MASK : address_in(storage->word));
    } else if (ends(ch, STEP_FETCH_IDAW) && storage->bad_control_word) {
        d->control_check = true;
    } else if (ends(ch, STEP_FETCH_IDAW)) {
        defer(d, storage->protection_check);
    }
}

/* Data */

static void pass_bytes(ibm2870_control_t *d, const ibm2870_control_t *q, unsigned bytes)
{
    d->count = (uint16_t)(q->count - bytes);
    d->byte_counter = (q->byte_counter + bytes) & BYTE_MASK;
}

static void advance(ibm2870_control_t *d, const ibm2870_control_t *q)
{
    const uint32_t doubleword = q->address & ~(uint32_t)BYTE_MASK;
    const uint32_t next = q->operation == OPERATION_READ_BACKWARD ? doubleword - CHAN360_DOUBLEWORD
                                                                  : doubleword + CHAN360_DOUBLEWORD;

    d->address = ((q->byte_counter == 0 ? next : doubleword) & ADDRESS_MASK) |
                 lane_of(q->byte_counter, q->operation);
}

static void tick_data(ibm2870_control_t *d, const ibm2870_t *ch)
{
    const ibm2870_control_t *q = &ch->control;
    const ibm2870_storage_t *storage = &ch->storage;

    if (ends(ch, STEP_MOVE_BYTE)) {
        pass_bytes(d, q, 1);
        d->data_check |= !q->write && ch->tags[MULTIPLEX].bad_byte;
    } else if (ends(ch, STEP_DELIVER) && !q->deferred) {
        pass_bytes(d, q, q->last_word ? q->count : CHAN360_DOUBLEWORD - (unsigned)q->dab);
    } else if (ends(ch, STEP_ADVANCE)) {
        advance(d, q);
    } else if (ends(ch, STEP_STORE_DATA)) {
        note_refusal(d, storage);
        d->data_check |= storage->data_check;
    } else if (ends(ch, STEP_FETCH_DATA)) {
        if (storage->invalid_address || storage->protection_check) {
            defer(d, storage->protection_check);
        }
        d->control_check |= storage->bad_control_word;
        d->data_check |= storage->data_check;
    }
}

/* Verdicts and status */

static void tick_dispatch(ibm2870_control_t *d, const ibm2870_t *ch)
{
    const ibm2870_control_t *q = &ch->control;
    const ibm2870_buffers_t *buffers = &ch->buffers[ch->priority.port];
    const bool proceeds = decides(ch, VERDICT_PROCEED);
    const bool is_asked = q->working && !q->halted;

    if (decides(ch, VERDICT_STOP)) {
        note_length(d, ch, is_asked && q->count == 0);
        if (is_asked && q->count != 0) {
            use_deferred(d, ch);
        }
    } else if (proceeds && is_job(ch, JOB_DATA) && ch->priority.port != MULTIPLEX && !q->write) {
        pass_bytes(d, q, ((buffers->b_count - q->dab - 1U) & BYTE_MASK) + 1);
        use_deferred(d, ch);
    } else if (proceeds &&
               (is_job(ch, JOB_START) || is_job(ch, JOB_LOAD) || is_job(ch, JOB_LOCAL_TEST))) {
        begin_program(d, ch);
        if (is_job(ch, JOB_LOAD)) {
            make_up_ipl_ccw(d);
        }
    } else if (is_job(ch, JOB_HALT) && (decides(ch, VERDICT_HALT) || decides(ch, VERDICT_SELECT))) {
        d->halted = q->working;
    }
}

/* A selector subchannel gives back the count of the output that it has not sent. */
static void gather(ibm2870_control_t *d, const ibm2870_t *ch)
{
    const ibm2870_control_t *q = &ch->control;
    const ibm2870_buffers_t *buffers = &ch->buffers[ch->priority.port];

    d->count = (uint16_t)(q->count + buffers->unsent);
    d->data_check |= buffers->data_check;
    if (buffers->missed) {
        use_deferred(d, ch);
    } else {
        note_length(d, ch, buffers->too_long || (ch->report.in_data && d->count != 0));
    }
}

/* A test leaves the subchannel as it is, unless the unit has been reset and so will never end. */
static bool forgets_operation(const ibm2870_t *ch)
{
    const ibm2870_report_t *report = &ch->report;
    const bool is_over = decides(ch, VERDICT_NOT_OPERATIONAL) || decides(ch, VERDICT_LOADED) ||
                         decides(ch, VERDICT_ABANDON);
    const bool is_told = ends(ch, STEP_RELEASE) && !is_job(ch, JOB_PCI);

    return ((ends(ch, STEP_JUDGE) && is_over) || is_told) &&
           (!report->testing || report->interface_check);
}

static void tick_local_test(ibm2870_control_t *d, const ibm2870_t *ch)
{
    if (ends(ch, STEP_FETCH_DATA) || ends(ch, STEP_STORE_DATA)) {
        note_refusal(d, &ch->storage);
        d->address = (ch->control.address + CHAN360_DOUBLEWORD) & ADDRESS_MASK;
        d->count = (uint16_t)(ch->control.count - CHAN360_DOUBLEWORD);
    }
}

void ibm2870_control_tick(ibm2870_control_t *d, const ibm2870_t *ch)
{
    if (ends(ch, STEP_FETCH_UCW_0)) {
        ibm2870_ucw_unpack(d, ch);
    } else if (forgets_operation(ch)) {
        clear(d);
    } else if (ends(ch, STEP_DISPATCH)) {
        tick_dispatch(d, ch);
    } else if (ends(ch, STEP_GATHER) && ch->control.working && !ch->report.testing) {
        gather(d, ch);
    } else if (ends(ch, STEP_ASSEMBLE)) {
        d->pci = false;
        d->ended = !is_job(ch, JOB_PCI);
    } else if (ends(ch, STEP_JUDGE) && ch->flt.restarts) {
        d->incorrect_length = false;
        d->data_check = false;
    } else if (is_job(ch, JOB_LOCAL_TEST)) {
        tick_control_word(d, ch);
        tick_local_test(d, ch);
    } else {
        tick_control_word(d, ch);
        tick_data(d, ch);
    }
    d->control_check |= ch->local_storage.check;
}
