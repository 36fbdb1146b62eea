// Every delay of the Model 40's channels, in nanoseconds. The time-outs are not here: they are
// counts in the microprogram.

// verilator lint_off UNUSEDPARAM

// The manual states no cycle time. This one gives its time-outs their listed lengths.
localparam integer CYCLE_NS = 625;
localparam integer T2_NS    = 156;
localparam integer T3_NS    = 312;
localparam integer T4_NS    = 468;

// Interface
localparam integer DESKEW_NS              = 100;
localparam integer LEAD_NS                = 400;  // of address or suppress out, before select out
localparam integer HOLD_OUT_GAP_NS        = 4000;
localparam integer MANUAL_HOLD_OUT_GAP_NS = 3640;

// Reset and IPL. The wait is the interface standard's.
localparam integer RESET_NS    = 6000;
localparam integer IPL_WAIT_NS = RESET_NS + 1000000;

// verilator lint_on UNUSEDPARAM
