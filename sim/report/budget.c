#include "report/budget.h"

#include "report/words.h"

static const struct {
    const char *name;
    const char *meaning;
} ACTIVITIES[ACTIVITY_COUNT] = {
    [ACTIVITY_SELECTION] = {"selection", "address, command and initial status"},
    [ACTIVITY_DATA] = {"data", "bytes moving, or awaited from the unit"},
    [ACTIVITY_CHAINING] = {"chaining", "from one CCW to the next"},
    [ACTIVITY_STORAGE] = {"storage waits", "nothing could go on without a storage cycle"},
    [ACTIVITY_ENDING] = {"ending", "the unit's ending status, and the wait for it"},
    [ACTIVITY_INTERRUPTION] = {"interruption", "status held for the CPU"},
    [ACTIVITY_RESET] = {"reset", "resets, and the wait before an IPL"},
    [ACTIVITY_IDLE] = {"idle", NULL},
};

const char *activity_name(activity_t activity)
{
    return ACTIVITIES[activity].name;
}

const char *activity_meaning(activity_t activity)
{
    return ACTIVITIES[activity].meaning;
}

static uint64_t sum_before(const budget_t *budget, activity_t end)
{
    uint64_t ns = 0;

    for (activity_t activity = 0; activity < end; activity++) {
        ns += budget->ns[activity];
    }
    return ns;
}

uint64_t budget_total_ns(const budget_t *budget)
{
    return sum_before(budget, ACTIVITY_COUNT);
}

phrase_t budget_rate(const budget_t *budget)
{
    const uint64_t working_ns = sum_before(budget, ACTIVITY_INTERRUPTION);
    phrase_t phrase = words_count(budget->bytes, "byte");

    if (budget->bytes == 0 || working_ns == 0) {
        return phrase;
    }
    words_append(&phrase, ": ");
    if (budget->gaps != 0) {
        words_append(&phrase, "%s from byte to byte, ",
                     words_rate(budget->gaps, budget->gaps_ns).text);
    }
    words_append(&phrase, "%s over the time that the channel worked",
                 words_rate(budget->bytes, working_ns).text);
    return phrase;
}

phrase_t budget_interference(const budget_t *budget)
{
    enum {
        PERCENT = 100
    };

    if (budget->borrowed_ns == 0) {
        return (phrase_t){""};
    }
    return words("It had the CPU's data flow for %s, %.1f%% of the time.",
                 meaning_of_time(budget->borrowed_ns).text,
                 PERCENT * (double)budget->borrowed_ns / (double)budget_total_ns(budget));
}
