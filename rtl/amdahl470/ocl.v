// The operations control logic, which interprets every channel's program ("Operations Control
// Logic"). It does one job at a time. It takes a channel as its entry passes, fetches a subchannel
// into its registers, reaches a verdict, does what that calls for, stores the subchannel, and posts
// the result when the entry next comes by. A step takes an odd and an even cycle, or a storage cycle.
//
// ocl_jobs.v says when a job begins, ocl_verdicts.v what comes of it, ocl_steps.v in which steps,
// and ocl_post.v what the channel is told.
`default_nettype none
`include "bundles.vh"

module amdahl470_ocl (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        cycle_enable_i,     // this clock ends a cycle

  input  wire        cycle_i,            // from clock
  input  wire        even_i,
  input  wire [0:7]  uabo_i,             // from the CPU
  input  wire [0:3]  passing_channel_i,  // from its place
  input  wire        dacl_holds_i,       // from dacl_scan
  input  wire [0:3]  found_job_i,        // from ocl_jobs
  input  wire [0:4]  found_verdict_i,    // from ocl_verdicts
  input  wire        is_retry_i,
  input  wire [0:4]  step_after_i,       // from ocl_steps
  // verilator lint_off UNUSEDSIGNAL
  input  wire [`SCS] seen_i,
  input  wire [0:63] storage_word_i,     // from storage
  // verilator lint_on UNUSEDSIGNAL
  input  wire        storage_done_i,     // for a cycle of the OCL's
  input  wire        good_word_i,        // from control_word
  input  wire        is_tic_i,
  input  wire [0:7]  range_i,            // from pool
  input  wire [0:7]  subchannel_of_unit_i,
  input  wire        fetched_interrupts_i,  // from sbs
  input  wire        retrying_i,         // from subchannel
  input  wire [0:23] command_address_i,
  input  wire [0:23] retry_address_i,
  input  wire [0:23] list_address_i,
  input  wire [0:31] address_word_i,

  output wire [0:3]  job_o,              // why the OCL has taken a channel
  output wire [0:4]  ols_o,              // OCL local state: the step of that job
  output wire [0:4]  verdict_o,          // what it has decided
  output wire [0:7]  unit_o,             // the unit that the job is for
  output wire [0:7]  subchannel_o,       // its subchannel, counted within the channel
  output wire        interrupted_o,      // that wanted an interruption when it was fetched
  output wire [0:23] address_o,          // of the CCW or IDAW to fetch, or in the logout
  output wire        tic_o,              // a TIC or the CAW named the next CCW
  output wire [0:8]  counter_o,          // steps of a swap, or half bytes of the logout
  output wire        loads_o,            // the channel is to get the subchannel's transfer
  output wire [0:3]  next_job_o,         // the job that begins after this tick
  output wire [0:4]  ending_ols_o,       // the step that ends with this tick
  output reg  [0:4]  next_verdict_o,     // the verdict after it
  output reg  [0:4]  next_ols_o,         // and the step
  output wire [0:7]  wanted_unit_o,      // to pool
  output wire [0:7]  wanted_subchannel_o,
  output wire        uses_cbs_o,
  output wire [`CBS] access_o
);
  `include "codes.vh"
  `include "delays.vh"

  localparam integer LAST_SWAP_STEP = SWAP_NS / TWO_CYCLES_NS - 1;
  localparam [0:23]  ONE_CCW        = 24'd8;
  localparam [0:23]  TWO_CCWS       = 24'd16;

  reg [0:3]  job_q;
  reg [0:4]  ols_q;
  reg [0:4]  verdict_q;
  reg [0:7]  unit_q;
  reg [0:7]  subchannel_q;
  reg        interrupted_q;
  reg [0:23] address_q;
  reg        tic_q;
  reg [0:8]  counter_q;
  reg        loads_q;

  assign job_o         = job_q;
  assign ols_o         = ols_q;
  assign verdict_o     = verdict_q;
  assign unit_o        = unit_q;
  assign subchannel_o  = subchannel_q;
  assign interrupted_o = interrupted_q;
  assign address_o     = address_q;
  assign tic_o         = tic_q;
  assign counter_o     = counter_q;
  assign loads_o       = loads_q;

  wire step_ends = ols_q == OLS_POST      ? cycle_i && passing_channel_i == seen_i[`SCS_CHANNEL]
                 : ols_q >= OLS_FETCH_CAW ? even_i && storage_done_i : even_i;

  assign next_job_o   = cycle_i && ols_q == OLS_IDLE && !dacl_holds_i ? found_job_i : JOB_NONE;
  assign ending_ols_o = step_ends ? ols_q : OLS_IDLE;

  // Start I/O stores the CSW for a bad CAW or first CCW itself.
  wire has_fetched = ending_ols_o == OLS_FETCH_CAW || ending_ols_o == OLS_FETCH_CCW;
  wire cannot_start = has_fetched && verdict_q == VERDICT_START && !good_word_i;

  always @* begin
    if (ending_ols_o == OLS_DECIDE)    next_verdict_o = found_verdict_i;
    else if (cannot_start)             next_verdict_o = VERDICT_TAKE;
    else if (ending_ols_o == OLS_POST) next_verdict_o = VERDICT_NONE;
    else                               next_verdict_o = verdict_q;
  end

  wire swaps_on = ending_ols_o == OLS_SWAP && counter_q != LAST_SWAP_STEP[8:0];

  always @* begin
    if (next_job_o != JOB_NONE)                    next_ols_o = OLS_LOCATE;
    else if (swaps_on || ending_ols_o == OLS_IDLE) next_ols_o = ols_q;
    else                                           next_ols_o = step_after_i;
  end

  // The stores
  wire reads_cbs  = ols_q == OLS_GATHER;
  wire writes_cbs = ols_q == OLS_LOAD_CHANNEL;

  assign uses_cbs_o = reads_cbs || writes_cbs;
  assign access_o   = {seen_i[`SCS_CHANNEL], CBS_ADDRESS_WORD, reads_cbs, {4{writes_cbs}},
                       writes_cbs ? address_word_i : 32'd0};

  assign wanted_unit_o = job_q == JOB_INTERRUPT ? seen_i[`SCS_ATTENTION_UNIT]
                       : job_q >= JOB_START     ? uabo_i : seen_i[`SCS_UNIT];
  assign wanted_subchannel_o = ols_q == OLS_GATHER_LOG ? counter_q[1:8] - LOG_FIRST_STATUS[1:8]
                                                       : subchannel_q;

  // Status modifier skips a CCW, but not that with which a unit asks for a retry.
  wire [0:7]  status   = seen_i[`SCS_BYTE];
  wire        modified = status[STATUS_MODIFIER] && !is_retry_i;
  wire        repeats  = is_retry_i || retrying_i;
  wire [0:23] skipped  = !modified ? 24'd0 : repeats ? TWO_CCWS : ONE_CCW;
  wire [0:23] chained  = (repeats ? retry_address_i : command_address_i) + skipped;

  wire unused_status = ^status;

  always @(posedge clk_i) begin
    if (reset_i) begin
      job_q         <= JOB_NONE;
      ols_q         <= OLS_IDLE;
      verdict_q     <= VERDICT_NONE;
      unit_q        <= 8'd0;
      subchannel_q  <= 8'd0;
      interrupted_q <= 1'b0;
      address_q     <= 24'd0;
      tic_q         <= 1'b0;
      counter_q     <= 9'd0;
      loads_q       <= 1'b0;
    end else if (cycle_enable_i) begin
      ols_q     <= next_ols_o;
      verdict_q <= next_verdict_o;
      if (next_job_o != JOB_NONE || ending_ols_o == OLS_POST) job_q <= next_job_o;

      case (ending_ols_o)
        OLS_LOCATE: begin
          unit_q       <= wanted_unit_o;
          subchannel_q <= job_q == JOB_INTERRUPT ? seen_i[`SCS_EARLIEST] & range_i
                                                 : subchannel_of_unit_i;
          tic_q        <= 1'b0;
          counter_q    <= 9'd0;
          loads_q      <= 1'b0;
        end
        OLS_FETCH_SUBCHANNEL: begin
          if (next_ols_o == OLS_FETCH_SUBCHANNEL) subchannel_q  <= (subchannel_q + 8'd1) & range_i;
          else                                    interrupted_q <= fetched_interrupts_i;
        end
        OLS_DECIDE: begin
          if (next_verdict_o == VERDICT_CHAIN) address_q <= chained;
          else address_q <= job_q == JOB_NEXT_BLOCK ? list_address_i : command_address_i;
        end
        OLS_FETCH_CAW, OLS_FETCH_CCW: begin
          address_q <= storage_word_i[8:31];
          tic_q     <= ending_ols_o == OLS_FETCH_CAW || is_tic_i;
        end
        OLS_LOAD_CHANNEL:         loads_q   <= 1'b1;
        OLS_SWAP, OLS_GATHER_LOG: counter_q <= counter_q + 9'd1;
        OLS_FETCH_LOG_POINTER:    address_q <= storage_word_i[40:63];
        OLS_STORE_LOG: begin
          address_q <= address_q + {18'd0, DOUBLEWORD_BYTES};
          if (counter_q < LOG_FIRST_STATUS) counter_q <= counter_q + LOG_DOUBLEWORD;
        end
        default: ;
      endcase
    end
  end
endmodule

`default_nettype wire
