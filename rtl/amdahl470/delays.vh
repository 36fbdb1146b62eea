// Every delay of the 470's C-Unit. The manual gives only the cycle, and the interface standard,
// FIPS 60-2, those of the tags.

// Each unit includes the whole list and uses a few.
// verilator lint_off UNUSEDPARAM

localparam integer TWO_CYCLES_NS = 65;

// The CICL visits a channel every eight cycles, and counts its delays in visits. One visit is the
// 250 ns by which bus out must lead address out, and suppress out its tag.
localparam integer VISIT_NS        = 4 * TWO_CYCLES_NS;
localparam integer ADDRESS_LEAD_NS = 400;
localparam integer RESET_NS        = 6000;
localparam integer BURST_NS        = 32_000;  // a unit that stays connected so long is in burst mode

// The remote interface logic has timers.
localparam integer DESKEW_NS       = 100;
localparam integer HOLD_OUT_GAP_NS = 4000;

// From the subchannel buffer store to a channel, or back. It is calibrated to the manual's rate in
// byte-multiplex mode.
localparam integer SWAP_NS = 2210;

// CPU
localparam integer TIME_OUT_NS       = 16_000_000;
localparam integer SHORT_TIME_OUT_NS = 1_000_000;
localparam integer IPL_WAIT_NS       = 100_000_000;
localparam integer SHORT_IPL_WAIT_NS = 1_030_000;  // a millisecond after the longest reset

// verilator lint_on UNUSEDPARAM
