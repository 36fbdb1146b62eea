// The path to the I-Unit: which channel the CPU is calling and for what, the condition code, and
// release. The CPU is released only once the channel has answered any status that is up.
`default_nettype none
`include "bundles.vh"

module amdahl470_instruction (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire [0:15] select_channel_i,   // from the CPU
  input  wire [0:15] interrupt_response_i,
  input  wire        start_io_i,
  input  wire        test_io_i,
  input  wire        halt_io_i,
  input  wire        test_channel_i,
  input  wire        store_channel_id_i,
  input  wire        loading_i,          // from ipl
  input  wire        load_due_i,
  input  wire        cycle_i,            // from clock
  input  wire [`SCS] passing_i,          // from the OCL's place
  input  wire [0:3]  next_job_i,         // from ocl
  input  wire [0:4]  ending_ols_i,
  input  wire [0:4]  verdict_i,
  input  wire        for_cpu_i,          // from seen
  input  wire [0:7]  reported_unit_i,    // from logout

  output wire        passed_over_o,      // the OCL has done a job of the called channel first
  output wire        taken_o,            // the OCL has taken up what the CPU asks
  output wire [0:1]  condition_code_o,
  output wire [0:7]  uabi_o,             // the unit whose CSW was stored last
  output wire        release_o,
  output wire        calling_o,          // a channel is selected, or its interruption is being taken
  output wire        selecting_o,        // it is selected
  output reg  [0:3]  channel_o,          // which one
  output reg  [0:3]  job_o,              // what the CPU asks of the OCL
  output wire        waiting_o           // the CPU is held up, other than by an IPL
);
  `include "codes.vh"
  `include "logic.vh"
  `include "shared_logic.vh"

  localparam [0:1] CC_AVAILABLE       = 2'd0;
  localparam [0:1] CC_CSW_STORED      = 2'd1;  // for Test Channel: an interruption is pending
  localparam [0:1] CC_BUSY            = 2'd2;
  localparam [0:1] CC_NOT_OPERATIONAL = 2'd3;

  reg       passed_over_q;
  reg       taken_q;
  reg       answered_q;  // the condition code is set
  reg [0:1] condition_code_q;
  reg [0:7] uabi_q;
  reg       release_q;

  assign passed_over_o    = passed_over_q;
  assign taken_o          = taken_q;
  assign condition_code_o = condition_code_q;
  assign uabi_o           = uabi_q;
  assign release_o        = release_q;

  wire [0:15] called = select_channel_i | interrupt_response_i;

  assign calling_o   = |called;
  assign selecting_o = select_channel_i[channel_o];
  assign waiting_o   = job_o != JOB_NONE && !release_q && !loading_i;

  integer channel;

  always @* begin
    channel_o = 4'd0;
    for (channel = PLACE_COUNT - 1; channel >= 0; channel = channel - 1) begin
      if (called[channel]) channel_o = channel[3:0];
    end
  end

  always @* begin
    if (!selecting_o)            job_o = calling_o ? JOB_INTERRUPT : JOB_NONE;
    else if (loading_i)          job_o = load_due_i ? JOB_LOAD : JOB_NONE;
    else if (start_io_i)         job_o = JOB_START;
    else if (test_io_i)          job_o = JOB_TEST;
    else if (halt_io_i)          job_o = JOB_HALT;
    else if (test_channel_i)     job_o = JOB_TEST_CHANNEL;
    else if (store_channel_id_i) job_o = JOB_STORE_ID;
    else                         job_o = JOB_NONE;
  end

  reg       has_answer;
  reg [0:1] answer;

  always @* begin
    has_answer = 1'b1;
    answer     = CC_AVAILABLE;
    case (verdict_i)
      VERDICT_AVAILABLE, VERDICT_STORE_ID, VERDICT_LOADED: answer = CC_AVAILABLE;
      VERDICT_PENDING:                                     answer = CC_CSW_STORED;
      VERDICT_BUSY, VERDICT_HALT:                          answer = CC_BUSY;
      VERDICT_NOT_OPERATIONAL:                             answer = CC_NOT_OPERATIONAL;
      VERDICT_PCI, VERDICT_TAKE, VERDICT_REPORT_TEST:
        answer = selecting_o ? CC_CSW_STORED : CC_AVAILABLE;
      VERDICT_STARTED, VERDICT_AWAIT, VERDICT_CHAIN:       has_answer = for_cpu_i;
      default:                                             has_answer = 1'b0;
    endcase
  end

  wire answering = ending_ols_i == OLS_POST && has_answer && taken_q && !answered_q;

  wire is_own_job     = next_job_i != JOB_NONE && next_job_i < JOB_START;
  wire is_passed_over = is_own_job && passing_i[`SCS_CHANNEL] == channel_o;

  // Halt I/O on a busy channel lasts until the interface is free.
  wire is_halting  = job_o == JOB_HALT && condition_code_q == CC_BUSY;
  wire owes_answer = passing_i[`SCS_GTS] == GTS_ACCEPT || passing_i[`SCS_GTS] == GTS_STACK;
  wire may_release = cycle_i && passing_i[`SCS_CHANNEL] == channel_o && !passing_i[`SCS_HELD] &&
                     !owes_answer && (is_free(passing_i) || !is_halting);

  always @(posedge clk_i) begin
    if (reset_i) begin
      passed_over_q    <= 1'b0;
      taken_q          <= 1'b0;
      answered_q       <= 1'b0;
      condition_code_q <= CC_AVAILABLE;
      uabi_q           <= 8'd0;
      release_q        <= 1'b0;
    end else if (tick_enable_i) begin
      passed_over_q <= latch(passed_over_q, is_passed_over && !taken_q, !calling_o);
      taken_q       <= latch(taken_q, next_job_i >= JOB_START, !calling_o);
      answered_q    <= latch(answered_q, answering, !calling_o);
      release_q     <= latch(release_q, answered_q && may_release, !calling_o);

      if (!calling_o)     condition_code_q <= CC_AVAILABLE;
      else if (answering) condition_code_q <= answer;

      if (ending_ols_i == OLS_STORE_CSW) uabi_q <= reported_unit_i;
    end
  end
endmodule

`default_nettype wire
