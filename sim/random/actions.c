/* What a random scenario's CPU does: it starts programs, interferes with them, and takes their
 * interruptions. And what goes wrong on the lines meanwhile. */
#include <string.h>

#include "random/draft.h"

enum {
    MOST_FAULTS = 2,
    PROGRAM_ROOM = 0x200, /* that one program is given, in each of its two areas */
    ABSENT_UNIT = 0xEE,
    CAW_KEY_SHIFT = 4,
    NS_IN_A_US = 1000,
    SETTLING_NS = 400000, /* in which most programs end */
    LARGEST_KEY = 0xF,
    SPOILT_SPAN = 24, /* bytes from a CCW or from data, of which one is spoilt */

    /* Chances, in percent */
    FAULTY = 20,
    FAULT = 60,
    FAULT_IN_STORAGE = 25,
    FAULT_ON_A_TAG = 35,
    FAULT_IS_LATE = 60,
    BAD_CAW = 3,
    WRONG_KEY = 5,
    INTERFERES = 45,
    ABSENT = 4,
    ERROR_ALERT = 10,
    RESETS = 3,
    ASKS_ID = 10,
};

static const weighted_span_t PROGRAMS[] = {{1, 1, 40}, {2, 2, 35}, {3, 4, 25}, {0, 0, 0}};
static const weighted_span_t OVERLAPPING_PROGRAMS[] = {{2, 3, 55}, {4, 6, 45}, {0, 0, 0}};
static const weighted_span_t INTERFERENCES[] = {{1, 1, 55}, {2, 4, 45}, {0, 0, 0}};
static const weighted_span_t OCCURRENCES[] = {{1, 1, 55}, {2, 4, 45}, {0, 0, 0}};

/* In nanoseconds */
static const weighted_span_t PAUSES[] = {
    {1, 2000, 20},
    {2000, 20000, 40},
    {20000, 120000, 40},
    {0, 0, 0},
};
static const weighted_span_t LONG_PAUSES[] = {
    {1, 2000, 10},
    {2000, 30000, 45},
    {30000, 200000, 45},
    {0, 0, 0},
};
static const weighted_span_t FAULT_TIMES[] = {{10, 400, 50}, {400, 8000, 50}, {0, 0, 0}};

/* How the CPU treats a sort of channel. The numbers are chances, in percent. */
typedef struct {
    const weighted_span_t *programs;
    const weighted_span_t *pauses;
    unsigned same_unit;
    unsigned drains;
} habits_t;

static const habits_t SELECTOR_HABITS = {PROGRAMS, PAUSES, .same_unit = 70, .drains = 75};
static const habits_t MULTIPLEXER_HABITS = {OVERLAPPING_PROGRAMS, LONG_PAUSES, .same_unit = 55,
                                            .drains = 20};

static const weighted_t INSTRUCTIONS[] = {{"hio", 45}, {"tio", 45}, {"sio", 10}, {NULL, 0}};

static const weighted_t BYTE_FAULTS[] = {
    {"bus_in_parity at byte", 30},
    {"bus_in_parity at status", 15},
    {"bus_in_parity at address", 10},
    {"bus_out_parity at byte", 10},
    {"bus_out_parity at command", 5},
    {"bus_out_parity at selection", 5},
    {"address 5A at address", 15},
    {"uabo_parity at instruction", 10},
    {NULL, 0},
};

static const weighted_t TAG_FAULTS[] = {{"stuck", 1}, {"withdrawn", 1}, {NULL, 0}};

static const weighted_t TAGS[] = {
    {"operational_in", 2}, {"select_in", 1},  {"address_in", 1},
    {"status_in", 2},      {"service_in", 2}, {NULL, 0},
};

static const weighted_t MOMENTS[] = {
    {"selection", 1}, {"address", 1}, {"command", 1}, {"status", 2}, {"byte", 3}, {NULL, 0},
};

static const habits_t *habits_of(const draft_channel_t *channel)
{
    return channel->kind->is_multiplexer ? &MULTIPLEXER_HABITS : &SELECTOR_HABITS;
}

static draft_unit_t *any_unit(draft_t *draft, draft_channel_t *channel)
{
    return &channel->units[dice_between(&draft->dice, 0, channel->unit_count - 1)];
}

static void add_storage_fault(draft_t *draft, uint32_t program)
{
    const uint32_t places[] = {program, draft->latest_data, draft->next_idaw - SPOILT_SPAN};
    const uint32_t place = places[dice_between(&draft->dice, 0, 2)];
    const uint32_t address = place + dice_between(&draft->dice, 0, SPOILT_SPAN - 1);

    listing_add(&draft->actions, "fault storage %X",
                address < draft->storage_size ? address : place);
}

static void name_interface(draft_t *draft, const draft_channel_t *channel, const draft_unit_t *unit)
{
    const uint8_t interface = draft_interface(channel, unit->address);

    if (interface != 0) {
        listing_extend(&draft->actions, " bus%u", interface);
    }
}

/* A unit that is reset under a false or unreadable address never ends its own subchannel's work. */
static void add_byte_fault(draft_t *draft, const draft_channel_t *channel, const draft_unit_t *unit)
{
    dice_t *dice = &draft->dice;
    const char *fault = dice_word(dice, BYTE_FAULTS);

    if (channel->kind->checks_before_selection && draft_has(channel, CHAN360_HAS_DISCONNECT_IN) &&
        dice_percent(dice, ERROR_ALERT)) {
        fault = "disconnect_in at byte";
        draft->has_error_alert = true;
    }
    if (strstr(fault, "at instruction") == NULL) {
        name_interface(draft, channel, unit);
    }
    if (unit->is_multiplex && strstr(fault, "at address") != NULL) {
        draft->may_lose_unit = true;
    }
    listing_extend(&draft->actions, " %s", fault);
    listing_extend(&draft->actions, " %X", dice_number(dice, OCCURRENCES));
}

/* The words are drawn one by one, since C leaves the order of a call's arguments open. */
static void add_fault(draft_t *draft, const draft_channel_t *channel, const draft_unit_t *unit,
                      uint32_t program)
{
    dice_t *dice = &draft->dice;
    listing_t *actions = &draft->actions;

    if (dice_percent(dice, FAULT_IN_STORAGE)) {
        add_storage_fault(draft, program);
        return;
    }
    listing_add(actions, "fault %X", channel->number);
    if (!dice_percent(dice, FAULT_ON_A_TAG)) {
        add_byte_fault(draft, channel, unit);
        return;
    }
    draft->may_lose_unit = draft->may_lose_unit || unit->is_multiplex;
    name_interface(draft, channel, unit);
    listing_extend(actions, " %s", dice_word(dice, TAG_FAULTS));
    listing_extend(actions, " %s", dice_word(dice, TAGS));
    listing_extend(actions, " at %s", dice_word(dice, MOMENTS));
    listing_extend(actions, " %X", dice_number(dice, OCCURRENCES));
    if (dice_percent(dice, FAULT_IS_LATE)) {
        listing_extend(actions, " after %uns", dice_number(dice, FAULT_TIMES));
    }
    listing_extend(actions, " for %uns", dice_number(dice, FAULT_TIMES));
}

static bool caw_errs(draft_t *draft)
{
    return draft->is_hostile && dice_percent(&draft->dice, BAD_CAW);
}

static void add_caw(draft_t *draft, uint32_t program)
{
    uint32_t key = draft->key;

    if (dice_percent(&draft->dice, WRONG_KEY)) {
        key = dice_between(&draft->dice, 0, LARGEST_KEY);
    }
    if (caw_errs(draft)) {
        program += dice_between(&draft->dice, 1, CHAN360_DOUBLEWORD - 1);
    } else if (caw_errs(draft)) {
        program = draft->storage_size;
    }
    listing_add(&draft->actions, "caw %X %X", key, program);
    if (caw_errs(draft)) {
        listing_add(&draft->actions, "mem %X %02X", (unsigned)CHAN360_CAW_ADDRESS,
                    key << CAW_KEY_SHIFT | dice_between(&draft->dice, 1, LARGEST_KEY));
    }
}

static void add_instruction(draft_t *draft, const char *name, const draft_channel_t *channel,
                            const draft_unit_t *unit)
{
    uint8_t address = unit->address;

    if (dice_percent(&draft->dice, ABSENT)) {
        address = channel->kind->is_multiplexer ? draft_free_address(draft, channel) : ABSENT_UNIT;
    }
    listing_add(&draft->actions, "%s %X%02X", name, channel->number, address);
}

/* A system reset does not wait for the end of a selective reset, which a fault may have begun. On a
 * fast machine it may even come between disconnect in and the selective reset that answers it. */
static void add_reset(draft_t *draft)
{
    if (draft->is_faulty) {
        listing_add(&draft->actions, "waive IF-60");
    }
    if (draft->has_error_alert && draft->kind->machine != NULL) {
        listing_extend(&draft->actions, " IF-72");
    }
    listing_add(&draft->actions, "reset");
}

/* Another Start I/O could give a tape the test unit's counts, so it stays with its own unit. */
static void interfere(draft_t *draft, draft_channel_t *channel, const draft_unit_t *unit)
{
    const habits_t *habits = habits_of(channel);
    const char *name = dice_word(&draft->dice, INSTRUCTIONS);
    const bool stays = name[0] == 's' || dice_percent(&draft->dice, habits->same_unit);

    listing_add(&draft->actions, "run %uns", draft_time(draft, habits->pauses));
    if (dice_percent(&draft->dice, RESETS)) {
        add_reset(draft);
    } else if (!dice_percent(&draft->dice, habits->same_unit)) {
        listing_add(&draft->actions, "tch %X", channel->number);
    }
    if (draft_has(channel, CHAN360_HAS_STORE_CHANNEL_ID) && dice_percent(&draft->dice, ASKS_ID)) {
        listing_add(&draft->actions, "stidc %X", channel->number);
    }
    add_instruction(draft, name, channel, stays ? unit : any_unit(draft, channel));
}

static bool has_room(const draft_t *draft)
{
    return draft->next_ccw + PROGRAM_ROOM <= draft->origin + DRAFT_LIST_AREA &&
           draft->next_idaw + PROGRAM_ROOM <= draft->origin + DRAFT_DATA_AREA;
}

/* A drain would wait for ever for a unit that is lost, so Test I/O collects what there is. */
static void add_drain(draft_t *draft)
{
    if (!draft->may_lose_unit) {
        listing_add(&draft->actions, "drain");
        return;
    }
    listing_add(&draft->actions, "run %uus", draft_scale(draft, SETTLING_NS) / NS_IN_A_US);
    for (unsigned i = 0; i < draft->channel_count; i++) {
        const draft_channel_t *channel = &draft->channels[i];

        for (unsigned j = 0; j < channel->unit_count; j++) {
            listing_add(&draft->actions, "tio %X%02X", channel->number, channel->units[j].address);
        }
    }
}

/* A multiplexer's units take turns, so that most of them are free when they are started. */
static draft_unit_t *next_unit(draft_t *draft, draft_channel_t *channel, uint32_t turn)
{
    if (channel->kind->is_multiplexer) {
        return &channel->units[turn % channel->unit_count];
    }
    return any_unit(draft, channel);
}

/* The channels of a machine are there to work at once, so each gets a program. */
static uint32_t count_programs(draft_t *draft)
{
    const uint32_t programs = dice_number(&draft->dice, habits_of(&draft->channels[0])->programs);

    return draft->kind->machine != NULL && programs < draft->channel_count ? draft->channel_count
                                                                           : programs;
}

void draft_actions(draft_t *draft)
{
    dice_t *dice = &draft->dice;
    const uint32_t programs = draft->is_long ? 1 : count_programs(draft);
    unsigned faults = dice_percent(dice, FAULTY) ? MOST_FAULTS : 0;

    draft->is_faulty = faults != 0;
    if (draft->is_faulty) {
        listing_add(&draft->actions, "waive faults IF-33 IF-34 IF-40");
    }
    for (uint32_t i = 0; i < programs && has_room(draft); i++) {
        draft_channel_t *channel = &draft->channels[i % draft->channel_count];
        draft_unit_t *unit = next_unit(draft, channel, i / draft->channel_count);
        const uint32_t program = draft_program(draft, channel, unit);

        if (faults != 0 && dice_percent(dice, FAULT)) {
            faults--;
            add_fault(draft, channel, unit, program);
        }
        add_caw(draft, program);
        add_instruction(draft, "sio", channel, unit);
        for (uint32_t left = dice_percent(dice, INTERFERES) ? dice_number(dice, INTERFERENCES) : 0;
             left != 0; left--) {
            interfere(draft, channel, unit);
        }
        if (i % draft->channel_count == draft->channel_count - 1 &&
            dice_percent(dice, habits_of(channel)->drains)) {
            add_drain(draft);
        }
    }
    add_drain(draft);
    listing_add(&draft->actions, "expect oracle");
}
