/* A multiplexer that cannot pin a control check on one subchannel shows it to whichever instruction
 * or interruption comes next, and then resets itself and all its units (2870 manual, "Log Switch
 * On and Type II Error"). The reset may begin just before the CPU is free, or just after. */
#include "oracle/subchannel.h"

static uint8_t stored_checks(const referee_t *referee)
{
    return referee->storage.actual[CSW_AT + FIELD_CHANNEL_STATUS] & CSW_MACHINE_ERRORS;
}

bool own_reset_is_possible(const layout_t *layout)
{
    return layout->is_multiplexer && !layout->is_system_370;
}

bool own_reset_begins(judged_channel_t *channel)
{
    channel->own_reset.has_begun = true;
    channel->own_reset.is_owed = false;
    return own_reset_is_possible(&channel->layout) && channel->own_reset.causes != 0;
}

void own_reset_expect_none_owed(referee_t *referee, const judged_channel_t *channel)
{
    const own_reset_t *reset = &channel->own_reset;

    if (reset->is_owed) {
        referee_disagree(referee,
                         "channel %X to reset itself after a check on a sound subchannel, but it "
                         "goes on",
                         channel->number);
    }
    if (reset->has_begun && !reset->follows_check) {
        referee_disagree(referee, "a control check with the reset of channel %X, but none came",
                         channel->number);
    }
}

bool own_reset_explains(referee_t *referee, const subchannel_t *subchannel, bool has_csw)
{
    judged_channel_t *channel = subchannel->interface->channel;
    own_reset_t *reset = &channel->own_reset;
    const uint8_t checks = has_csw ? stored_checks(referee) : 0;
    const bool shows_check = checks != 0 && (checks & ~reset->causes) == 0;
    const bool has_begun = reset->has_begun;

    reset->follows_check = reset->follows_check || shows_check;
    own_reset_expect_none_owed(referee, channel);
    *reset = (own_reset_t){.causes = reset->causes, .follows_check = shows_check};
    if (!shows_check || (!has_begun && subchannel->state == SUBCHANNEL_UNSETTLED)) {
        return false;
    }
    reset->is_owed = !has_begun;
    referee_any_csw(referee);
    layout_blur_logout(&channel->layout, &referee->storage);
    return true;
}
