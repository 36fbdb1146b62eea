/* The rules are those of the chapter "Input/Output Operations" in the System/360 Principles of
 * Operation, and for indirect data addressing and command retry those of System/370. */
#include "oracle/program.h"

ccw_t ccw_at(storage_t *storage, uint32_t address)
{
    return (ccw_t){
        .command = (uint8_t)storage_fetch(storage, address, 1),
        .data_address = storage_fetch(storage, address + FIELD_ADDRESS, ADDRESS_BYTES),
        .flags = (uint8_t)storage_fetch(storage, address + FIELD_FLAGS, 1),
        .count = (uint16_t)storage_fetch(storage, address + FIELD_COUNT, COUNT_BYTES),
    };
}

bool command_is_output(uint8_t command)
{
    return (command & CODE_OUTPUT_BIT) != 0;
}

bool command_is_backward(uint8_t command)
{
    return (command & CODE_MASK) == CODE_READ_BACKWARD;
}

static bool has_flag(const program_t *program, uint8_t flag)
{
    return (program->ccw.flags & flag) != 0;
}

static bool has_error(const program_t *program)
{
    return (program->checks & CSW_PROGRAM_ERRORS) != 0;
}

const trail_entry_t *program_trail(const program_t *program, uint64_t number)
{
    return &program->trail[number % TRAIL_LENGTH];
}

/* Coverage */

static uint64_t *cell_of(const program_t *program, cell_ending_t ending)
{
    cell_operation_t operation = CELL_READ;
    cell_chaining_t chaining = CELL_UNCHAINED;

    if (command_is_output(program->ccw.command)) {
        operation = CELL_WRITE;
    } else if (command_is_backward(program->ccw.command)) {
        operation = CELL_READ_BACKWARD;
    }
    if (has_flag(program, CCW_CHAIN_DATA)) {
        chaining = CELL_DATA_CHAINING;
    } else if (has_flag(program, CCW_CHAIN_COMMAND)) {
        chaining = CELL_COMMAND_CHAINING;
    }
    return &program->setting.cells->hits[operation][program->alignment][ending][chaining];
}

static void count_chained_cell(program_t *program, uint64_t *cell)
{
    if (cell != NULL) {
        ++*cell;
    }
    program->cell_if_more = NULL;
    program->cell_if_no_more = NULL;
}

/* Fetching CCWs */

/* Follows one TIC. On a check, `ccw_address` is the one that the CSW names. */
static uint8_t fetch_ccw(program_t *program, ccw_t *ccw, bool may_be_tic)
{
    storage_t *storage = program->setting.storage;
    const uint8_t refusal =
        storage_refusal(storage, program->ccw_address, program->key, ACCESS_FETCH);

    if (refusal != 0) {
        return refusal;
    }
    *ccw = ccw_at(storage, program->ccw_address);
    if ((ccw->command & CODE_MASK) != CODE_TIC) {
        return 0;
    }
    if (!may_be_tic || ccw->data_address % DOUBLEWORD_BYTES != 0 ||
        ccw->data_address >= storage->size) {
        return CSW_PROGRAM_CHECK;
    }
    program->ccw_address = ccw->data_address;
    return fetch_ccw(program, ccw, false);
}

static bool is_valid(const program_t *program, const ccw_t *ccw)
{
    const bool can_be_indirect = program->setting.has_ida && ccw->data_address % WORD_BYTES == 0;

    return (ccw->command & CODE_MASK) != CODE_INVALID && ccw->count != 0 &&
           (ccw->flags & CCW_RESERVED) == 0 &&
           ((ccw->flags & CCW_INDIRECT) == 0 || can_be_indirect);
}

static void give_control(program_t *program, ccw_t ccw, bool data_chained)
{
    program->ccw = ccw;
    program->idaw_address = ccw.data_address;
    program->idaw_due = has_flag(program, CCW_INDIRECT);
    program->alignment = ccw.data_address % DOUBLEWORD_BYTES;
    program->pci_flags += has_flag(program, CCW_PCI) ? 1 : 0;
    program->trail[++program->ccws_used % TRAIL_LENGTH] = (trail_entry_t){
        .address = program->ccw_address,
        .bytes_before = program->bytes_moved,
        .data_chained = data_chained,
        .has_pci = has_flag(program, CCW_PCI),
    };
}

static void use_ccw(program_t *program, uint32_t address, bool data_chained)
{
    ccw_t ccw = {0};

    program->ccw_address = address & ADDRESS_MASK;

    uint8_t check = fetch_ccw(program, &ccw, program->ccws_used != 0);
    if (data_chained) {
        ccw.command = program->ccw.command;
    } else {
        program->command_address = program->ccw_address;
        program->command_is_implied = false;
    }
    if (check == 0 && !is_valid(program, &ccw)) {
        check = CSW_PROGRAM_CHECK;
    }
    program->checks |= check;
    give_control(program, ccw, data_chained);
}

void program_start(program_t *program, program_setting_t setting)
{
    const uint32_t first_byte = storage_fetch(setting.storage, CAW_AT, 1);
    const uint32_t address = storage_fetch(setting.storage, CAW_AT + FIELD_ADDRESS, ADDRESS_BYTES);

    *program = (program_t){.setting = setting, .key = (uint8_t)(first_byte >> KEY_SHIFT)};
    if ((first_byte & CAW_RESERVED) != 0 || address % DOUBLEWORD_BYTES != 0) {
        program->checks = CSW_PROGRAM_CHECK;
    } else {
        use_ccw(program, address, false);
    }
}

static void use_implied_ccw(program_t *program)
{
    const ccw_t implied = {
        .command = CODE_READ,
        .flags = CCW_CHAIN_COMMAND | CCW_SUPPRESS_LENGTH,
        .count = IPL_BYTES,
    };

    program->command_is_implied = true;
    give_control(program, implied, false);
}

void program_start_loading(program_t *program, program_setting_t setting)
{
    *program = (program_t){.setting = setting};
    use_implied_ccw(program);
}

/* The status modifier of a request for retry skips nothing, but that of its device end does. */
static uint32_t next_command_address(const program_t *program)
{
    const bool has_modifier = (program->unit_status & UNIT_MODIFIER) != 0;
    const uint32_t skip = 2 * DOUBLEWORD_BYTES;

    if (program->retries) {
        return program->command_address + (has_modifier && program->had_channel_end ? skip : 0);
    }
    return program->ccw_address + (has_modifier ? skip : DOUBLEWORD_BYTES);
}

void program_chain_command(program_t *program)
{
    const uint32_t address = next_command_address(program);

    program->phase = PROGRAM_COMMAND_DUE;
    program->stopped = false;
    program->had_channel_end = false;
    program->retries = false;
    if (program->command_is_implied && address == program->command_address) {
        use_implied_ccw(program);
    } else {
        use_ccw(program, address, false);
    }
}

/* Data */

static bool skips(const program_t *program)
{
    return has_flag(program, CCW_SKIP) && !command_is_output(program->ccw.command);
}

bool program_stores(const program_t *program)
{
    return !command_is_output(program->ccw.command) && !skips(program);
}

static bool begins_block(const program_t *program, uint32_t address)
{
    return address % BLOCK_BYTES ==
           (command_is_backward(program->ccw.command) ? BLOCK_BYTES - 1 : 0);
}

static uint8_t use_idaw(program_t *program)
{
    storage_t *storage = program->setting.storage;
    const bool is_first =
        program_trail(program, program->ccws_used)->bytes_before == program->bytes_moved;
    const uint8_t refusal =
        storage_refusal(storage, program->idaw_address, program->key, ACCESS_FETCH);

    if (refusal != 0) {
        return refusal;
    }

    const uint32_t idaw = storage_fetch(storage, program->idaw_address, WORD_BYTES);
    if (idaw > ADDRESS_MASK || !(is_first || begins_block(program, idaw))) {
        return CSW_PROGRAM_CHECK;
    }
    if (is_first) {
        program->alignment = idaw % DOUBLEWORD_BYTES;
    }
    program->ccw.data_address = idaw;
    program->idaw_address = (program->idaw_address + WORD_BYTES) & ADDRESS_MASK;
    program->idaw_due = false;
    return 0;
}

/* A bad address is no error until the device tries to move a byte there. */
static uint8_t find_byte(program_t *program)
{
    if (skips(program)) {
        return 0;
    }

    const uint8_t check = program->idaw_due ? use_idaw(program) : 0;
    if (check != 0) {
        return check;
    }
    return storage_refusal(program->setting.storage, program->ccw.data_address, program->key,
                           program_stores(program) ? ACCESS_STORE : ACCESS_FETCH);
}

bool program_wants_byte(program_t *program)
{
    count_chained_cell(program, program->cell_if_more);
    if (program->stopped || has_error(program)) {
        return false;
    }
    if (program->ccw.count == 0) {
        program->stopped = true;
        return false;
    }

    const uint8_t check = find_byte(program);
    if (check != 0) {
        program->checks |= check;
        ++*cell_of(program,
                   check == CSW_PROGRAM_CHECK ? CELL_PROGRAM_CHECK : CELL_PROTECTION_CHECK);
    }
    return check == 0;
}

/* The next CCW of a data chain takes over with the last byte, whether or not another follows. */
static void pass_byte(program_t *program)
{
    ccw_t *ccw = &program->ccw;
    const uint32_t next =
        command_is_backward(ccw->command) ? ccw->data_address - 1 : ccw->data_address + 1;

    ccw->data_address = next & ADDRESS_MASK;
    ccw->count--;
    program->bytes_moved++;
    program->idaw_due = has_flag(program, CCW_INDIRECT) && begins_block(program, ccw->data_address);
    if (ccw->count == 0 && has_flag(program, CCW_CHAIN_DATA)) {
        program->cell_if_more = cell_of(program, CELL_COUNT_FIRST);
        program->cell_if_no_more = cell_of(program, CELL_TOGETHER);
        use_ccw(program, program->ccw_address + DOUBLEWORD_BYTES, true);
    }
}

uint8_t program_give_byte(program_t *program)
{
    const uint32_t byte = storage_fetch(program->setting.storage, program->ccw.data_address, 1);

    pass_byte(program);
    return (uint8_t)byte;
}

void program_take_byte(program_t *program, uint8_t byte)
{
    if (program_stores(program)) {
        storage_store(program->setting.storage, program->ccw.data_address, &byte, 1);
    }
    pass_byte(program);
}

uint8_t program_checks_ahead(const program_t *program, unsigned bytes)
{
    program_t ahead = *program;
    uint8_t checks = 0;

    ahead.ccw.flags &= (uint8_t)~CCW_CHAIN_DATA;
    for (unsigned i = 0; i < bytes && ahead.ccw.count != 0; i++) {
        checks |= find_byte(&ahead);
        if (ahead.idaw_due) {
            break;
        }
        pass_byte(&ahead);
    }
    return checks;
}

bool program_next_byte_ends_area(const program_t *program, uint32_t *address)
{
    program_t ahead = *program;

    if (!program_stores(program) || has_error(program) || program->ccw.count == 0 ||
        find_byte(&ahead) != 0) {
        return false;
    }
    *address = ahead.ccw.data_address;
    ahead.ccw.flags &= (uint8_t)~CCW_CHAIN_DATA;
    pass_byte(&ahead);
    return ahead.ccw.count == 0 || ahead.idaw_due;
}

/* Endings */

bool program_shows_length(const program_t *program)
{
    return !has_error(program) &&
           (!has_flag(program, CCW_SUPPRESS_LENGTH) || has_flag(program, CCW_CHAIN_DATA));
}

static void end_transfer(program_t *program)
{
    cell_ending_t ending = CELL_TOGETHER;

    if (program->stopped) {
        ending = CELL_COUNT_FIRST;
    } else if (program->ccw.count != 0) {
        ending = CELL_UNIT_FIRST;
    }
    count_chained_cell(program, program->cell_if_no_more);
    if (!has_error(program)) {
        ++*cell_of(program, ending);
    }
    if (ending != CELL_TOGETHER && program_shows_length(program)) {
        program->checks |= CSW_INCORRECT_LENGTH;
    }
}

static bool may_chain(const program_t *program, uint8_t status)
{
    const uint8_t due = program->had_channel_end ? UNIT_DEVICE_END : UNIT_CHANNEL_END;
    const bool is_flagged =
        has_flag(program, CCW_CHAIN_COMMAND) && !has_flag(program, CCW_CHAIN_DATA);

    return (is_flagged || program->retries) && program->checks == 0 &&
           (status & UNIT_UNUSUAL) == 0 && (status & due) != 0;
}

/* An immediate command never gets as far as a transfer, and so has no incorrect length. */
void program_take_status(program_t *program, uint8_t status)
{
    program->unit_status = status;
    program->had_channel_end = program->phase == PROGRAM_DEVICE_END_DUE;
    if (program->phase == PROGRAM_COMMAND_DUE && status == 0 && program->checks == 0) {
        program->phase = PROGRAM_TRANSFERRING;
        return;
    }
    if (program->phase == PROGRAM_TRANSFERRING) {
        end_transfer(program);
    }
    if (!may_chain(program, status)) {
        program->phase = PROGRAM_ENDED;
    } else if ((status & UNIT_DEVICE_END) != 0) {
        program->phase = PROGRAM_CHAINING_DUE;
    } else {
        program->phase = PROGRAM_DEVICE_END_DUE;
    }
}

bool program_may_retry(const program_t *program)
{
    return program->checks == 0 && program->phase != PROGRAM_DEVICE_END_DUE;
}

/* The length of the attempt does not count. */
void program_take_retry(program_t *program, uint8_t status)
{
    count_chained_cell(program, NULL);
    program->unit_status = status;
    program->retries = true;
    program->phase =
        (status & UNIT_DEVICE_END) != 0 ? PROGRAM_CHAINING_DUE : PROGRAM_DEVICE_END_DUE;
}

void program_halt(program_t *program)
{
    if (program->phase == PROGRAM_TRANSFERRING && !has_error(program)) {
        ++*cell_of(program, CELL_HALTED);
    }
    program->phase = PROGRAM_ENDED;
}

void program_take_last_status(program_t *program, uint8_t status)
{
    program->unit_status = status;
    program->had_channel_end = program->phase == PROGRAM_DEVICE_END_DUE;
    program_halt(program);
}

csw_t program_csw(const program_t *program)
{
    csw_t csw = csw_of_status(program->unit_status, program->checks);

    csw.bytes[0] = (uint8_t)(program->key << KEY_SHIFT);
    csw_set_address(&csw, program->ccw_address + DOUBLEWORD_BYTES);
    csw.bytes[FIELD_COUNT] = (uint8_t)(program->ccw.count >> BYTE_BITS);
    csw.bytes[FIELD_COUNT + 1] = (uint8_t)program->ccw.count;
    if (program->pci_flags != 0) {
        csw.bytes[FIELD_CHANNEL_STATUS] |= CSW_PCI;
    }
    if (has_error(program)) {
        csw_blur_count(&csw);
    }
    return csw;
}
