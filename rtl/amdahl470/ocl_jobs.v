// The job that the OCL finds in the entry that is passing it. A channel's own needs come before the
// CPU's, but only once in an instruction, so that neither can shut the other out. Input must be in
// storage before the OCL goes on to another CCW or judges status.
`default_nettype none
`include "bundles.vh"

module amdahl470_ocl_jobs (
  input  wire [`SCS] entry_i,        // from the OCL's place
  input  wire [0:3]  cpu_channel_i,  // from instruction
  input  wire [0:3]  cpu_job_i,
  input  wire        cpu_passed_over_i,
  input  wire        cpu_taken_i,

  output wire [0:3]  job_o
);
  `include "codes.vh"
  `include "logic.vh"

  wire [0:4] gts       = entry_i[`SCS_GTS];
  wire       has_count = entry_i[`SCS_COUNT] != 16'd0;

  // An IDAW is fetched only when a byte is waiting for it.
  wire is_starved = entry_i[`SCS_ASKED] && has_count && fill_of(entry_i) == 6'd0;
  wire needs_idaw = entry_i[`SCS_LOADED] && entry_i[`SCS_CROSSED] &&
                    (has_input(entry_i) || is_starved);
  wire needs_ccw  = entry_i[`SCS_LOADED] && !has_count && entry_i[`SCS_CHAIN_DATA] &&
                    !is_stopped(entry_i);

  reg [0:3] own;

  always @* begin
    if (needs_idaw)                                   own = JOB_NEXT_BLOCK;
    else if (has_input(entry_i))                      own = JOB_NONE;
    else if (needs_ccw)                               own = JOB_CHAIN_DATA;
    else if (gts == GTS_IDENTIFY)                     own = JOB_RECONNECT;
    else if (gts == GTS_STATUS || gts == GTS_OUTCOME) own = JOB_STATUS;
    else                                              own = JOB_NONE;
  end

  // The CPU waits for a short connection to end, but is told at once of a burst.
  reg can_serve_cpu;

  always @* begin
    case (cpu_job_i)
      JOB_STORE_ID:  can_serve_cpu = 1'b1;
      JOB_INTERRUPT: can_serve_cpu = is_free(entry_i) || entry_i[`SCS_PENDING] != 9'd0;
      JOB_LOAD:      can_serve_cpu = is_free(entry_i);
      default:       can_serve_cpu = is_free(entry_i) || entry_i[`SCS_BURST];
    endcase
  end

  wire is_called   = cpu_channel_i == entry_i[`SCS_CHANNEL] && !cpu_taken_i;
  wire cpu_asks    = is_called && cpu_job_i != JOB_NONE;
  wire is_cpu_turn = cpu_asks && (own == JOB_NONE || cpu_passed_over_i);

  assign job_o = is_cpu_turn && can_serve_cpu ? cpu_job_i : own;
endmodule

`default_nettype wire
