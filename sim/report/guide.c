#include "report/guide.h"

static const guide_t *const GUIDES[] = {&IBM2860_GUIDE, NULL};

const guide_t *guide_of(const chan360_channel_kind_t *kind)
{
    const guide_t *const *guide = GUIDES;

    while (*guide != NULL && (*guide)->kind != kind) {
        guide++;
    }
    return *guide;
}
