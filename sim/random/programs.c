/* Random channel programs: commands, data chains, TICs and indirect lists, and their mistakes. */
#include <stdlib.h>

#include "random/draft.h"

enum {
    BLOCK = CHAN360_KEY_BLOCK,
    IDAW_SIZE = 4,
    LAST_ADDRESS = CHAN360_MAX_STORAGE - 1,
    LARGEST_COUNT = 0xFFFF,
    SOURCE_BYTES = 48, /* of a write's data that differ from the background */
    NEAR = 40,         /* bytes from a boundary */

    CLASS_MASK = 0x03,
    TYPE_MASK = 0x0F,
    MODIFIER_SHIFT = 4,
    RESERVED_FLAGS = 0x03,
    HIGH_BYTE_SHIFT = 24,

    /* Chances, in percent */
    SLI = 45,
    SKIP = 12,
    PCI = 12,
    IDA = 45,
    STRAY_FLAG = 15, /* command chaining with data chaining, or after the last command */
    TIC = 12,
    MODIFIERS = 15,
    AT_BOUNDARY = 25,
    EXACT_LENGTH = 60,
    HUGE_COUNT = 8,
    LEAVES_AREA = 8, /* of the huge counts on a multiplexer, where that makes a race */
    MISTAKE = 4,
};

static const weighted_t TEST_COMMANDS[] = {
    {"02", 30}, {"01", 30}, {"0C", 22}, {"03", 8}, {"04", 3}, {"06", 2}, {"05", 2}, {NULL, 0},
};

static const weighted_t TAPE_COMMANDS[] = {
    {"01", 30}, {"02", 15}, {"0C", 20}, {"27", 10}, {"07", 5},
    {"37", 2},  {"1F", 3},  {"04", 3},  {"03", 3},  {NULL, 0},
};

static const weighted_t PRINTER_COMMANDS[] = {
    {"09", 40}, {"01", 20}, {"0B", 20}, {"03", 8}, {"04", 8}, {"02", 4}, {NULL, 0},
};

static const weighted_t *const COMMANDS_OF[] = {
    [DRAFT_TEST_UNIT] = TEST_COMMANDS,
    [DRAFT_TAPE] = TAPE_COMMANDS,
    [DRAFT_PRINTER] = PRINTER_COMMANDS,
};

static const weighted_span_t COMMANDS[] = {{1, 1, 45}, {2, 3, 45}, {4, 5, 10}, {0, 0, 0}};
static const weighted_span_t SEGMENTS[] = {{1, 1, 60}, {2, 2, 28}, {3, 4, 12}, {0, 0, 0}};

/* Most lie about the limits of a doubleword. */
static const weighted_span_t COUNTS[] = {
    {1, 6, 25}, {7, 9, 25}, {10, 14, 10}, {15, 17, 20}, {18, 33, 15}, {34, 80, 5}, {0, 0, 0},
};

/* A multiplex subchannel takes long over each byte. */
static const weighted_span_t MULTIPLEX_COUNTS[] = {
    {1, 3, 45}, {4, 6, 20}, {7, 9, 22}, {10, 18, 11}, {19, 34, 2}, {0, 0, 0},
};

static const weighted_span_t LONG_COUNTS[] = {
    {1, 33, 2},
    {0xF8, 0x108, 1},
    {BLOCK - 8, BLOCK + 0x48, 1},
    {0, 0, 0},
};

/* For a channel that can have no indirect addresses, to which a block is no limit. */
static const weighted_span_t LONG_DIRECT_COUNTS[] = {{1, 33, 2}, {0xF8, 0x108, 1}, {0, 0, 0}};

typedef struct {
    uint8_t command;
    uint32_t address;
    uint8_t flags;
    uint32_t count;
} ccw_t;

/* One command, with what its CCWs have in common. */
typedef struct {
    draft_t *draft;
    const draft_channel_t *channel;
    uint32_t data_area;
    bool writes;
    bool backward;
} command_t;

static bool errs(draft_t *draft)
{
    return draft->is_hostile && dice_percent(&draft->dice, MISTAKE);
}

static uint8_t any_byte(draft_t *draft)
{
    return (uint8_t)dice_between(&draft->dice, 0, UINT8_MAX);
}

static uint32_t beyond_storage(draft_t *draft)
{
    return dice_between(&draft->dice, draft->storage_size + BLOCK * 2, LAST_ADDRESS - BLOCK * 2);
}

static void add_ccw(draft_t *draft, ccw_t ccw)
{
    listing_add(&draft->storage, "ccw %X %02X %X X'%02X' %X", draft->next_ccw, ccw.command,
                ccw.address, ccw.flags, ccw.count);
    draft->next_ccw += CHAN360_DOUBLEWORD;
}

/* It leads forward, over a gap. All but its address is ignored. */
static void add_tic(draft_t *draft)
{
    const uint32_t target = draft->next_ccw + dice_between(&draft->dice, 1, 2) * CHAN360_DOUBLEWORD;
    ccw_t tic = {.address = target};

    tic.command = (uint8_t)(any_byte(draft) << MODIFIER_SHIFT | CHAN360_COMMAND_TIC);
    tic.flags = any_byte(draft);
    tic.count = any_byte(draft);
    if (errs(draft)) {
        tic.address += dice_between(&draft->dice, 1, CHAN360_DOUBLEWORD - 1);
    } else if (errs(draft)) {
        tic.address = beyond_storage(draft) / CHAN360_DOUBLEWORD * CHAN360_DOUBLEWORD;
    }
    add_ccw(draft, tic);
    draft->next_ccw = target;
}

static void add_source(const command_t *command, uint32_t address, uint32_t count)
{
    draft_t *draft = command->draft;

    if (address >= draft->storage_size) {
        return;
    }
    draft->latest_data = address;
    if (command->writes) {
        listing_add(&draft->storage, "mem %X ", address);
        for (uint32_t i = 0; i < count && i < SOURCE_BYTES && address + i < draft->storage_size;
             i++) {
            listing_extend(&draft->storage, "%02X", any_byte(draft));
        }
    }
}

static uint32_t any_block(const command_t *command)
{
    const uint32_t block = dice_between(&command->draft->dice, 0, DRAFT_DATA_BLOCKS - 1);

    return command->data_area + block * BLOCK;
}

/* One from which a record of any length stays in the unit's own blocks, or leaves storage. */
static uint32_t data_address(const command_t *command)
{
    draft_t *draft = command->draft;
    const uint32_t middle = command->data_area + DRAFT_DATA_SIZE / 2;
    const uint32_t step = dice_between(&draft->dice, 1, NEAR);
    const bool owns_the_end = middle + DRAFT_DATA_SIZE / 2 == draft->storage_size;

    if (errs(draft)) {
        return beyond_storage(draft);
    }
    if (owns_the_end && !command->backward && errs(draft)) {
        return draft->storage_size - step;
    }
    if (dice_percent(&draft->dice, AT_BOUNDARY)) {
        return command->backward ? middle + step - 1 : middle - step;
    }
    return dice_between(&draft->dice, middle - BLOCK / 2, middle + BLOCK / 2);
}

static uint32_t spoil_idaw(draft_t *draft, uint32_t idaw)
{
    if (errs(draft)) {
        return idaw |
               UINT32_C(1) << dice_between(&draft->dice, HIGH_BYTE_SHIFT, HIGH_BYTE_SHIFT + 7);
    }
    if (errs(draft)) {
        return idaw ^ UINT32_C(1) << dice_between(&draft->dice, 0, 10);
    }
    return errs(draft) ? idaw % BLOCK + beyond_storage(draft) / BLOCK * BLOCK : idaw;
}

/* Returns the list's address. It has an IDAW for each block, as far as any record reaches. */
static uint32_t add_list(const command_t *command, uint32_t count)
{
    enum {
        MOST_IDAWS = 3
    };
    draft_t *draft = command->draft;
    const uint32_t list = draft->next_idaw + dice_between(&draft->dice, 0, 1) * IDAW_SIZE;
    uint32_t room = dice_between(&draft->dice, 1, NEAR / 2);

    draft->next_idaw = list;
    for (unsigned i = 0; i < MOST_IDAWS && count != 0; i++) {
        const uint32_t address = any_block(command) + (command->backward ? room - 1 : BLOCK - room);
        const uint32_t used = count < room ? count : room;

        add_source(command, address, used);
        listing_add(&draft->storage, "mem %X %08X", draft->next_idaw, spoil_idaw(draft, address));
        draft->next_idaw += IDAW_SIZE;
        count -= used;
        room = BLOCK;
    }
    listing_add(&draft->storage, "mem %X FFFFFFFF", draft->next_idaw);
    draft->next_idaw += IDAW_SIZE;
    return errs(draft) ? list + dice_between(&draft->dice, 1, IDAW_SIZE - 1) : list;
}

static uint8_t flag_if(draft_t *draft, unsigned percent, chan360_flag_t flag)
{
    return dice_percent(&draft->dice, percent) ? (uint8_t)flag : 0;
}

static bool has_ida(const draft_channel_t *channel)
{
    return channel->jumpers.indirect_addressing ||
           draft_has(channel, CHAN360_HAS_STANDARD_INDIRECT_ADDRESSING);
}

static void add_segment(const command_t *command, ccw_t ccw)
{
    draft_t *draft = command->draft;

    ccw.flags |= flag_if(draft, SKIP, CHAN360_FLAG_SKIP);
    ccw.flags |= flag_if(draft, PCI, CHAN360_FLAG_PCI);
    ccw.flags |= flag_if(draft, SLI, CHAN360_FLAG_SLI);
    if ((has_ida(command->channel) && dice_percent(&draft->dice, IDA)) || errs(draft)) {
        ccw.flags |= CHAN360_FLAG_IDA;
        ccw.address = add_list(command, ccw.count);
    } else {
        ccw.address = data_address(command);
        add_source(command, ccw.address, ccw.count);
    }
    ccw.flags |= errs(draft) ? (uint8_t)dice_between(&draft->dice, 1, RESERVED_FLAGS) : 0;
    ccw.count = errs(draft) ? 0 : ccw.count;
    add_ccw(draft, ccw);
}

static uint8_t choose_command(draft_t *draft, const draft_unit_t *unit)
{
    const char *word = dice_word(&draft->dice, COMMANDS_OF[unit->device]);
    uint8_t code = (uint8_t)strtoul(word, NULL, 16);

    if (unit->device == DRAFT_TEST_UNIT && code != CHAN360_COMMAND_SENSE &&
        dice_percent(&draft->dice, MODIFIERS)) {
        code |= (uint8_t)(any_byte(draft) << MODIFIER_SHIFT);
    }
    return errs(draft) ? code & (uint8_t)~TYPE_MASK : code;
}

static void plan_length(draft_t *draft, draft_unit_t *unit, uint32_t total)
{
    const uint32_t length = dice_percent(&draft->dice, EXACT_LENGTH)
                                ? total
                                : dice_between(&draft->dice, 0, total + CHAN360_DOUBLEWORD);

    if (unit->commands < DRAFT_MAX_COMMANDS) {
        unit->lengths[unit->commands++] = length < BLOCK + NEAR * 2 ? length : BLOCK + NEAR * 2;
    }
}

static uint32_t huge_count(draft_t *draft, const draft_channel_t *channel, uint32_t least)
{
    const bool has_neighbours = channel->kind->is_multiplexer || channel->kind->machine != NULL;
    const bool stays = has_neighbours && !dice_percent(&draft->dice, LEAVES_AREA);

    return dice_between(&draft->dice, least, stays ? BLOCK + BLOCK / 2 : LARGEST_COUNT);
}

static const weighted_span_t *counts_for(const draft_t *draft, const draft_channel_t *channel,
                                         const draft_unit_t *unit)
{
    const bool bursts = channel->kind->machine != NULL &&
                        (channel->kind->type == CHAN360_BLOCK_MULTIPLEXER || !unit->has_byte_mode);

    if (!draft->is_long) {
        return unit->is_multiplex && !bursts ? MULTIPLEX_COUNTS : COUNTS;
    }
    if (has_ida(channel) || draft_has(channel, CHAN360_HAS_INDIRECT_ADDRESSING)) {
        return LONG_COUNTS;
    }
    return LONG_DIRECT_COUNTS;
}

static void add_command(draft_t *draft, const draft_channel_t *channel, draft_unit_t *unit,
                        bool is_last)
{
    const uint8_t code = choose_command(draft, unit);
    const command_t command = {
        .draft = draft,
        .channel = channel,
        .data_area = unit->data_area,
        .writes = (code & CLASS_MASK) == CHAN360_COMMAND_WRITE,
        .backward = (code & TYPE_MASK) == CHAN360_COMMAND_READ_BACKWARD,
    };
    const uint32_t segments = dice_number(&draft->dice, SEGMENTS);
    const weighted_span_t *counts = counts_for(draft, channel, unit);
    uint32_t total = 0;

    for (uint32_t i = 0; i < segments; i++) {
        const bool ends = i + 1 == segments;
        ccw_t ccw = {.command = i == 0 ? code : any_byte(draft)};

        ccw.command ^= (ccw.command & TYPE_MASK) == CHAN360_COMMAND_TIC ? CHAN360_COMMAND_TIC : 0;
        ccw.count = dice_number(&draft->dice, counts);
        total += ccw.count;
        if (ends && unit->device == DRAFT_TEST_UNIT && dice_percent(&draft->dice, HUGE_COUNT)) {
            ccw.count = huge_count(draft, channel, ccw.count);
        }
        ccw.flags = ends ? 0 : CHAN360_FLAG_CHAIN_DATA;
        ccw.flags |= ends && !is_last ? CHAN360_FLAG_CHAIN_COMMAND
                                      : flag_if(draft, STRAY_FLAG, CHAN360_FLAG_CHAIN_COMMAND);
        add_segment(&command, ccw);
        while (dice_percent(&draft->dice, TIC)) {
            add_tic(draft);
            if (!draft->is_hostile) {
                break;
            }
        }
    }
    if (code != CHAN360_COMMAND_SENSE) {
        plan_length(draft, unit, total);
    }
}

uint32_t draft_program(draft_t *draft, const draft_channel_t *channel, draft_unit_t *unit)
{
    const uint32_t first = draft->next_ccw;
    const uint32_t commands = draft->is_long ? 1 : dice_number(&draft->dice, COMMANDS);

    if (errs(draft)) {
        add_tic(draft);
    }
    for (uint32_t i = 0; i < commands; i++) {
        add_command(draft, channel, unit, i + 1 == commands);
    }
    /* Two CCWs of zeros end any chain, even one that skips a CCW. */
    draft->next_ccw += 2 * CHAN360_DOUBLEWORD;
    return first;
}
