/* The DACL's last section. It holds the result of an access until the channel's entry comes by,
 * while the section before it goes on with another channel.
 *
 * Output is fetched ahead, so its refusal counts only when the unit reaches that byte. After
 * refused input, what is left in the buffer is thrown away. */
#include "amdahl470/logic.h"

static const chan360_signal_t signals[] = {
    REGISTER(dacl_post.due, 1, "a result awaits its channel"),
    REGISTER(dacl_post.channel, CHANNEL_BITS, "which one"),
    REGISTER(dacl_post.bytes, 4, "how many were moved; none if storage refused"),
    REGISTER(dacl_post.crossed, 1, "they were the last of an IDAW's block"),
    CODE_REGISTER(dacl_post.refusal, 2, amdahl470_refusals, "what storage said"),
    REGISTER(dacl_post.causes, CAUSE_BITS, "of any machine check"),
};
const chan360_unit_t amdahl470_dacl_post_signals = SIGNAL_ROWS(signals);

static void post(amdahl470_entry_t *d, const amdahl470_entry_t *entry,
                 const amdahl470_dacl_post_t *q)
{
    d->daclp = (uint8_t)((entry->daclp + q->bytes) & POINTER_MASK);
    d->crossed = q->crossed;
    d->causes = with_causes(entry->causes, q->causes);
    if (entry->top == OPERATION_WRITE) {
        d->refusal = q->refusal;
    } else if (q->bytes == 0) {
        d->daclp = entry->ciclp;
        d->program_check = q->refusal == REFUSAL_INVALID;
        d->protection_check = q->refusal == REFUSAL_PROTECTED;
    }
}

void amdahl470_dacl_post_update(amdahl470_t *d, const amdahl470_t *ch)
{
    const amdahl470_dacl_post_t *q = &ch->dacl_post;
    const amdahl470_dacl_t *dacl = &ch->dacl;
    const amdahl470_entry_t *entry = entry_at(ch, DACL_POST_PLACE);
    const uint32_t edge = dacl->top == OPERATION_READ_BACKWARD ? BLOCK_MASK : 0;

    if (q->due && q->channel == entry->channel) {
        post(entry_after(d, DACL_POST_PLACE), entry, q);
        d->dacl_post.due = false;
    }
    if (dacl->ends && dacl->step == DACL_WRITE_ADDRESS) {
        d->dacl_post = (amdahl470_dacl_post_t){
            .due = true,
            .channel = dacl->channel,
            .bytes = dacl->bytes,
            .crossed = dacl->ida && dacl->bytes != 0 && (dacl->address & BLOCK_MASK) == edge,
            .refusal = dacl->refusal,
            .causes = dacl->causes,
        };
    }
}
