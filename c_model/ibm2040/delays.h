/* Every delay of the Model 40's channels, in nanoseconds. The time-outs are not here: they are
 * counts in the microprogram. */
#ifndef CHAN360_IBM2040_DELAYS_H
#define CHAN360_IBM2040_DELAYS_H

#include "chan360/timer.h"

enum {
    /* The manual states no cycle time. This one gives its time-outs their listed lengths. */
    CYCLE_NS = 625,
    T2_NS = 156,
    T3_NS = 312,
    T4_NS = 468,

    /* Interface */
    DESKEW_NS = 100,
    LEAD_NS = 400, /* of address out or suppress out, before select out */
    HOLD_OUT_GAP_NS = 4000,
    MANUAL_HOLD_OUT_GAP_NS = 3640,

    /* Reset and IPL. The wait is the interface standard's. */
    RESET_NS = 6000,
    IPL_WAIT_NS = RESET_NS + 1000000,
};

#endif
