/* The I/O extended logout, which is stored before a CSW that has a machine check ("Extended Channel
 * Logout"). The check bits and the three lengths are the manual's. The rest of its layout is lost:
 *
 *   words 0-3    bits 0-21 the checks; 52-63 the channel and the unit
 *   words 4-15   the subchannel's three doublewords, as in sbs.c
 *   then         on a multiplexer, the four bits of status of each of its subchannels */
#include "amdahl470/logic.h"

enum {
    CDC_FIELD = 0,
    IFCC_FIELD = 4,
    CCC_FIELD = 7,
    MULTIPLES = 19,
    CHANNEL_FIELD = 52,
    UNIT_FIELD = 56,
    LAST_BIT = 63,

    /* Doublewords */
    CHECK_DOUBLEWORD = 0,
    CSW_DOUBLEWORD = 2,
    TRANSFER_DOUBLEWORD = 3,
    ADDRESS_DOUBLEWORD = 4,
};

static const chan360_signal_t signals[] = {
    WIRE(logout.causes, CAUSE_BITS, "of the machine checks in the CSW that is to be stored"),
    REGISTER(logout.statuses, 64, "those of sixteen subchannels, gathered for the logout"),
    REGISTER(logout.logged, 1, "a logout has been stored in this job"),
};
const chan360_unit_t amdahl470_logout_signals = SIGNAL_ROWS(signals);

/* The first are in the order of amdahl470_cause_t. */
static const chan360_log_field_t fields[] = {
    {"CDC(0): data from storage", CDC_FIELD + 0, 1},
    {"CDC(3): data on bus in", CDC_FIELD + 3, 1},
    {"IFCC(0): tag sequence or time-out", IFCC_FIELD + 0, 1},
    {"IFCC(1): address or status on bus in", IFCC_FIELD + 1, 1},
    {"IFCC(2): disconnect in", IFCC_FIELD + 2, 1},
    {"CCC(4): storage address", CCC_FIELD + 4, 1},
    {"CCC(5): control word from storage", CCC_FIELD + 5, 1},
    {"CCC(6): I/O address", CCC_FIELD + 6, 1},
    {"multiple CDC", MULTIPLES + 0, 1},
    {"multiple IFCC", MULTIPLES + 1, 1},
    {"multiple CCC", MULTIPLES + 2, 1},
    {"channel", CHANNEL_FIELD, CHANNEL_BITS},
    {"unit", UNIT_FIELD, CHAR_BIT},
    {NULL, 0, 0},
};

const chan360_logout_t amdahl470_logout_format = {
    .signal = "scs.logged",
    .address = CHAN360_IOEL_POINTER_ADDRESS,
    .is_indirect = true,
    .length = LOG_FIRST_STATUS * SSS_BITS / CHAR_BIT,
    .fields = fields,
};

/* A unit that had status stacked, and is missing when that is fetched, is an interface check. */
void amdahl470_logout_settle(amdahl470_t *ch)
{
    const bool is_missing = ch->seen.outcome == OUTCOME_NO_SELECTION;
    const uint16_t found = is_missing ? IFCC_SEQUENCE : ch->seen.causes;

    if (is_verdict(ch, VERDICT_REPORT_TEST)) {
        ch->logout.causes = is_job(ch, JOB_STATUS) ? found : CCC_IO_ADDRESS;
    } else {
        ch->logout.causes = is_verdict(ch, VERDICT_TAKE) ? ch->subchannel.causes : 0;
    }
}

uint16_t amdahl470_logout_length(const amdahl470_t *ch)
{
    const chan360_host_in_t *jumpers = jumpers_of(ch, ch->seen.channel);
    const unsigned groups = jumpers->channel_type == CHAN360_SELECTOR ? 0 : jumpers->pool_groups;

    return (uint16_t)(LOG_FIRST_STATUS + groups * CHAN360_POOL_GROUP);
}

static uint64_t check_doubleword(const amdahl470_t *ch)
{
    const uint8_t unit = is_verdict(ch, VERDICT_TAKE) ? ch->subchannel.unit : ch->ocl.unit;
    uint64_t doubleword = (uint64_t)ch->seen.channel << CHAR_BIT | unit;

    for (unsigned cause = 0; cause < CAUSE_BITS; cause++) {
        const uint64_t is_on = ch->logout.causes >> (CAUSE_BITS - 1 - cause) & 1U;

        doubleword |= is_on << (LAST_BIT - fields[cause].first);
    }
    return doubleword;
}

uint64_t amdahl470_logout_doubleword(const amdahl470_t *ch)
{
    switch (ch->ocl.counter / LOG_DOUBLEWORD) {
    case CHECK_DOUBLEWORD:
        return check_doubleword(ch);
    case CSW_DOUBLEWORD:
        return ch->subchannel.csw;
    case TRANSFER_DOUBLEWORD:
        return ch->subchannel.transfer_word;
    case ADDRESS_DOUBLEWORD:
        return ch->subchannel.address_word;
    default:
        return ch->ocl.counter < LOG_FIRST_STATUS ? 0 : ch->logout.statuses;
    }
}

void amdahl470_logout_tick(amdahl470_logout_t *d, const amdahl470_t *ch)
{
    const bool is_stored = ends(ch, OLS_STORE_LOG) && ch->ocl.next_ols == OLS_STORE_CSW;

    if (ends(ch, OLS_GATHER_LOG)) {
        d->statuses = ch->logout.statuses << SSS_BITS | ch->sbs.status;
    }
    d->logged = latch(ch->logout.logged, is_stored, ends(ch, OLS_POST));
}
