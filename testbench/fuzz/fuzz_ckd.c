/* CKD disk packs. The disk trusts every track of one that was accepted. */
#include <assert.h>

#include "harness.h"
#include "media/ckd.h"

static void walk_last_track(const ckd_volume_t *volume)
{
    const uint8_t *track = ckd_track(volume, volume->cylinders - 1, volume->heads - 1);
    uint32_t offset = CKD_HOME_ADDRESS_SIZE;

    while (!ckd_is_end(&track[offset])) {
        offset += ckd_record_size(&track[offset]);
        assert(offset + CKD_END_SIZE <= volume->track_size);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = harness_file("input.ckd", data, size);
    ckd_volume_t volume;
    sim_error_t error;

    if (ckd_read(&volume, path, &error)) {
        walk_last_track(&volume);
        ckd_free(&volume);
    } else {
        harness_check_refusal(&error, path);
    }
    return 0;
}
