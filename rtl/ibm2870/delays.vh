// Every delay of the 2870, in nanoseconds. IBM's manual gives those of the resets and the time-out,
// and the interface standard, FIPS 60-2, those of the tags. The rest are our own.
// Included in modules that have the parameter TICK_NS.

// Each unit includes the whole list and uses a few.
// verilator lint_off UNUSEDPARAM

// Main channel. A data service takes as long as IBM's table of rates implies, whether it is for a
// multiplex subchannel's byte or a selector subchannel's doubleword.
localparam integer LOCAL_CYCLE_NS  = 800;
localparam integer DATA_SERVICE_NS = 9000;
localparam integer FORCE_NS        = 64_000;  // after which the CPU goes before the subchannels

// The least time from one byte to the next, on SSC 1 to 3 and on SSC 4.
localparam integer BYTE_NS      = 4000;
localparam integer SLOW_BYTE_NS = 8000;

// Main storage
localparam integer ADDRESS_VALID_NS = 150;
localparam integer RAW_ADVANCE_NS   = 250 - TICK_NS;  // from the advance pulse to its data
localparam integer DATA_CHECK_NS    = 200;            // and on to the data check

// CPU
localparam integer RELEASE_NS        = 100;
localparam integer TIME_OUT_NS       = 16_000_000;
localparam integer SHORT_TIME_OUT_NS = 1_000_000;

// Interface
localparam integer DESKEW_NS       = 100;
localparam integer LEAD_NS         = 400;     // of address out or suppress out, before its tag
localparam integer HOLD_OUT_GAP_NS = 4000;
localparam integer BURST_NS        = 32_000;  // a unit connected so long is in burst mode

// Simulated storage and units
localparam integer SIMULATED_CYCLE_NS   = 1000;
localparam integer SIMULATED_REQUEST_NS = 10_000;

// Fault-locating tests, as on the 2860
localparam integer TIC_PULSE_NS = 350;
localparam integer GAP_PULSE_NS = 1000;

// Resets and IPL
localparam integer RESET_NS          = 6000;
localparam integer RESET_END_NS      = 2000;
localparam integer IPL_WAIT_NS       = 100_000_000;
localparam integer SHORT_IPL_WAIT_NS = RESET_NS + 1_000_000;

// verilator lint_on UNUSEDPARAM
