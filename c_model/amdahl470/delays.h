/* Every delay of the 470's C-Unit. The manual gives only the cycle, and the interface standard,
 * FIPS 60-2, those of the tags. */
#ifndef CHAN360_AMDAHL470_DELAYS_H
#define CHAN360_AMDAHL470_DELAYS_H

#include "chan360/timer.h"

enum {
    TWO_CYCLES_NS = 65,
    LONGEST_TICK_NS = 25,

    /* The CICL visits a channel every eight cycles, and counts its delays in visits. One visit is
     * the 250 ns by which bus out must lead address out, and suppress out its tag. */
    VISIT_NS = 4 * TWO_CYCLES_NS,
    ADDRESS_LEAD_NS = 400,
    RESET_NS = 6000,
    BURST_NS = 32000, /* a unit that stays connected so long is in burst mode */

    /* The remote interface logic has timers. */
    DESKEW_NS = 100,
    HOLD_OUT_GAP_NS = 4000,

    /* From the subchannel buffer store to a channel, or back. It is calibrated to the manual's rate
     * in byte-multiplex mode. */
    SWAP_NS = 2210,

    /* CPU */
    TIME_OUT_NS = 16000000,
    SHORT_TIME_OUT_NS = 1000000,
    IPL_WAIT_NS = 100000000,
    SHORT_IPL_WAIT_NS = 1030000, /* a millisecond after the longest reset */
};

#define VISITS(ns) (((ns) + VISIT_NS - 1) / VISIT_NS)

#endif
