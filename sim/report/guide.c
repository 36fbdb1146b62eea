#include "report/guide.h"

#include <string.h>

static const guide_t *const GUIDES[] = {
    &IBM2860_GUIDE,
    &IBM2870_GUIDE,
    &IBM2040_MULTIPLEXER_GUIDE,
    &IBM2040_SELECTOR_GUIDE,
    &AMDAHL470_SELECTOR_GUIDE,
    &AMDAHL470_BYTE_GUIDE,
    &AMDAHL470_BLOCK_GUIDE,
    NULL,
};

const guide_t *guide_of(const chan360_channel_kind_t *kind)
{
    const guide_t *const *guide = GUIDES;

    while (*guide != NULL && (*guide)->kind != kind) {
        guide++;
    }
    return *guide;
}

const guide_row_t *guide_row(const guide_t *guide, const chan360_signal_t *signal)
{
    for (const guide_row_t *row = guide->rows; row->signal != NULL; row++) {
        if (strcmp(row->signal, signal->name) == 0) {
            return row;
        }
    }
    return NULL;
}

const char *guide_label(const guide_t *guide, const chan360_signal_t *signal)
{
    const guide_row_t *row = guide_row(guide, signal);

    return row != NULL ? row->label : signal->name;
}

const char *guide_activity_meaning(const guide_t *guide, activity_t activity)
{
    return activity == ACTIVITY_IDLE ? guide->idle_words : activity_meaning(activity);
}
