/* How the units of a random scenario behave: their speeds, and the scripts of the test units. */
#include <string.h>

#include "random/draft.h"

enum {
    NS_IN_A_MS = 1000000,

    /* Chances, in percent */
    ATTENTION = 15,
    SLOW_UNIT = 35,
    UNSOLICITED = 15,
    WIDE = 70,
    RETRYING_UNIT = 40,
    RETRY = 30,
    RETRY_AT_ONCE = 30,
};

static const char *const DEVICES[] = {
    [DRAFT_TEST_UNIT] = "test",
    [DRAFT_TAPE] = "tape scratch",
    [DRAFT_PRINTER] = "printer",
};

static const weighted_t BEHAVIOURS[] = {
    {"", 55},  {" overrun=on", 20}, {" busy=control", 20}, {" overrun=on busy=control", 5},
    {NULL, 0},
};

static const weighted_t INITIAL_STATUSES[] = {
    {"-", 90}, {"00", 3}, {"02", 2}, {"08", 2}, {"0C", 2}, {"10", 1}, {NULL, 0},
};

static const weighted_t ENDING_STATUSES[] = {
    {"0C", 70}, {"08+04", 14}, {"4C", 4},    {"08+44", 3}, {"0D", 2},
    {"0E", 2},  {"08+06", 2},  {"0A+04", 1}, {"8C", 1},    {NULL, 0},
};

static const weighted_t RETRIES[] = {
    {"4E", 50}, {"4A", 30}, {"4A+44", 15}, {"4A+06", 5}, {NULL, 0}};

static const weighted_t UNSOLICITED_STATUSES[] = {{"80", 2}, {"85", 2}, {NULL, 0}};

/* In thousands of bytes a second */
static const weighted_span_t RATES[] = {
    {150, 300, 25}, {300, 900, 35}, {900, 1300, 25}, {1300, 5000, 15}, {0, 0, 0},
};
static const weighted_span_t MULTIPLEXER_RATES[] = {
    {25, 110, 35},
    {110, 300, 40},
    {300, 2000, 25},
    {0, 0, 0},
};
static const weighted_span_t LONG_RATES[] = {{900, 3000, 1}, {0, 0, 0}};

/* In nanoseconds */
static const weighted_span_t RESPONSES[] = {{100, 400, 70}, {400, 1500, 30}, {0, 0, 0}};
static const weighted_span_t DELAYS[] = {{1, 1500, 50}, {1500, 12000, 50}, {0, 0, 0}};
static const weighted_span_t LATE_DELAYS[] = {{1, 10000, 50}, {10000, 150000, 50}, {0, 0, 0}};
static const weighted_span_t UNSOLICITED_TIMES[] = {{1, 600000, 1}, {0, 0, 0}};

static void add_list(draft_t *draft, listing_t *listing, const char *name, const weighted_t *words,
                     unsigned count)
{
    for (unsigned i = 0; i < count; i++) {
        listing_extend(listing, "%s%s", i == 0 ? name : ",", dice_word(&draft->dice, words));
    }
}

/* Each attempt at a command is a step of the script. The last step, which stays, asks for none. */
static void add_retries(draft_t *draft, listing_t *listing, draft_unit_t *unit)
{
    dice_t *dice = &draft->dice;

    for (unsigned i = 0; i < unit->commands; i++) {
        uint32_t *length = &unit->lengths[i];

        listing_extend(listing, "%s", i == 0 ? " retry=" : ",");
        if (unit->commands == DRAFT_MAX_COMMANDS || !dice_percent(dice, RETRY)) {
            listing_extend(listing, "-");
            continue;
        }
        memmove(length + 1, length, (unit->commands++ - i) * sizeof *length);
        listing_extend(listing, "%s", dice_word(dice, RETRIES));
        if (!dice_percent(dice, RETRY_AT_ONCE)) {
            listing_extend(listing, "@%X", dice_between(dice, 0, *length + *length / 2));
        }
    }
}

static void add_script(draft_t *draft, listing_t *listing, const draft_channel_t *channel,
                       const draft_unit_t *unit)
{
    enum {
        PATTERN_BYTES = 13
    }; /* of data; no multiple of it is a multiple of 8 that matters */
    dice_t *dice = &draft->dice;

    for (unsigned i = 0; i < unit->commands; i++) {
        listing_extend(listing, "%s%X", i == 0 ? " length=" : ",", unit->lengths[i]);
    }
    add_list(draft, listing, " initial=", INITIAL_STATUSES, unit->commands);
    add_list(draft, listing, " ending=", ENDING_STATUSES, unit->commands);
    if (channel->jumpers.two_byte_interface) {
        /* The last ending stays, and a wide unit's 4C with an overrun asks for retry. */
        listing_extend(listing, "%s", unit->commands != 0 ? ",0C" : "");
    }
    for (unsigned i = 0; i < PATTERN_BYTES; i++) {
        listing_extend(listing, "%s%02X", i == 0 ? " data=" : "", dice_between(dice, 0, UINT8_MAX));
    }
    listing_extend(listing, " delay=%uns", draft_time(draft, DELAYS));
    listing_extend(listing, " end_delay=%uns", draft_time(draft, DELAYS));
    listing_extend(listing, " device_end=%uns", draft_time(draft, LATE_DELAYS));
    if (dice_percent(dice, ATTENTION)) {
        listing_extend(listing, " attention=%uns", draft_time(draft, LATE_DELAYS));
    }
    if (channel->kind->checks_before_selection && dice_percent(dice, UNSOLICITED)) {
        listing_extend(listing, " unsolicited=%s", dice_word(dice, UNSOLICITED_STATUSES));
        listing_extend(listing, "@%uns", draft_time(draft, UNSOLICITED_TIMES));
    }
    if (unit->has_byte_mode) {
        listing_extend(listing, " mode=byte");
    }
}

static void declare_test_unit(draft_t *draft, listing_t *listing, const draft_channel_t *channel,
                              draft_unit_t unit)
{
    if (channel->jumpers.two_byte_interface && dice_percent(&draft->dice, WIDE)) {
        listing_extend(listing, " width=2");
    }
    if (draft_has(channel, CHAN360_HAS_COMMAND_RETRY) && !draft->is_long &&
        dice_percent(&draft->dice, RETRYING_UNIT)) {
        add_retries(draft, listing, &unit);
    }
    add_script(draft, listing, channel, &unit);
}

static uint32_t choose_rate(draft_t *draft, const draft_channel_t *channel)
{
    const weighted_span_t *rates = channel->kind->is_multiplexer ? MULTIPLEXER_RATES : RATES;
    const uint64_t rate = dice_number(&draft->dice, draft->is_long ? LONG_RATES : rates);

    return (uint32_t)(rate * NS_IN_A_MS / draft_scale(draft, NS_IN_A_MS));
}

void draft_declare_unit(draft_t *draft, listing_t *listing, const draft_channel_t *channel,
                        const draft_unit_t *unit)
{
    dice_t *dice = &draft->dice;

    listing_add(listing, "device %X%02X %s", channel->number, unit->address, DEVICES[unit->device]);
    listing_extend(listing, " rate=%uKB/s", choose_rate(draft, channel));
    listing_extend(listing, "%s", dice_word(dice, BEHAVIOURS));
    if (!draft->is_long && dice_percent(dice, SLOW_UNIT)) {
        listing_extend(listing, " response=%uns", dice_number(dice, RESPONSES));
    }
    if (unit->device == DRAFT_TEST_UNIT) {
        declare_test_unit(draft, listing, channel, *unit);
    }
}
