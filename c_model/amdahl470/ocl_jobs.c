/* The job that the OCL finds in the entry that is passing it. A channel's own needs come before the
 * CPU's, but only once in an instruction, so that neither can shut the other out. Input must be in
 * storage before the OCL goes on to another CCW or judges status. */
#include "amdahl470/logic.h"

/* An IDAW is fetched only when a byte is waiting for it. */
static bool needs_idaw(const amdahl470_entry_t *entry)
{
    const bool is_starved = entry->asked && entry->count != 0 && fill_of(entry) == 0;

    return entry->loaded && entry->crossed && (has_input(entry) || is_starved);
}

static amdahl470_job_t channel_job(const amdahl470_entry_t *entry)
{
    if (needs_idaw(entry)) {
        return JOB_NEXT_BLOCK;
    }
    if (has_input(entry)) {
        return JOB_NONE;
    }
    if (entry->loaded && entry->count == 0 && entry->chain_data && !is_stopped(entry)) {
        return JOB_CHAIN_DATA;
    }
    if (entry->gts == GTS_IDENTIFY) {
        return JOB_RECONNECT;
    }
    return entry->gts == GTS_STATUS || entry->gts == GTS_OUTCOME ? JOB_STATUS : JOB_NONE;
}

/* The CPU waits for a short connection to end, but is told at once of a burst. */
static bool can_serve_cpu(const amdahl470_entry_t *entry, uint8_t job)
{
    switch (job) {
    case JOB_STORE_ID:
        return true;
    case JOB_INTERRUPT:
        return is_free(entry) || entry->pending != 0;
    case JOB_LOAD:
        return is_free(entry);
    default:
        return is_free(entry) || entry->burst;
    }
}

amdahl470_job_t amdahl470_ocl_job(const amdahl470_t *ch)
{
    const amdahl470_entry_t *entry = entry_at(ch, OCL_PLACE);
    const amdahl470_instruction_t *instruction = &ch->instruction;

    if (!ch->clock.cycle || ch->ocl.ols != OLS_IDLE || amdahl470_dacl_holds(ch, entry->channel)) {
        return JOB_NONE;
    }

    const amdahl470_job_t own = channel_job(entry);
    const bool is_called = instruction->channel == entry->channel && !instruction->taken;
    const bool cpu_asks = is_called && instruction->job != JOB_NONE;
    const bool is_cpu_turn = cpu_asks && (own == JOB_NONE || instruction->passed_over);

    return is_cpu_turn && can_serve_cpu(entry, instruction->job) ? instruction->job : own;
}
