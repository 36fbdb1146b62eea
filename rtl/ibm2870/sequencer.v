// The steps of the main channel's sequences. The manual names the sequences and says what each
// achieves ("Mode Triggers"), but its flow charts are lost: the steps are our own.
//
// Every sequence begins by fetching UCW 0 to the control register, and ends by storing it again.
// The data register holds whichever other word is needed.
`default_nettype none

module ibm2870_sequencer #(
  parameter integer TICK_NS = 25
) (
  input  wire       clk_i,
  input  wire       reset_i,
  input  wire       tick_enable_i,

  input  wire [0:3] next_job_i,        // from priority
  input  wire [0:3] job_i,
  input  wire [0:3] dispatch_i,        // from verdicts
  input  wire [0:3] judgement_i,
  input  wire [0:5] successor_i,       // from next_step
  input  wire       trg_3_i,           // from mode
  input  wire       chains_command_i,  // from control
  input  wire       stop_i,
  input  wire       local_done_i,      // from local_storage
  input  wire       storage_done_i,    // from storage

  output wire [0:5] step_o,            // the step of the sequence
  output wire       fresh_o,           // this is its first tick
  output wire       tic_o,             // the CAW or a TIC named this CCW: it may be no TIC
  output wire       init_ida_o,        // the IDAW is the first of its list
  output wire [0:5] ending_step_o,     // the step, in its last tick
  output wire [0:5] next_step_o,       // the one that follows it then
  output wire [0:3] verdict_o,         // what is being decided
  output reg  [0:3] reply_o,           // what the port is told
  output wire       begins_command_o,  // the job fetches or makes up a command
  output wire       select_o,          // the port is to select the unit
  output wire       gate_ccw_o         // a new CCW is in force
);
  `include "codes.vh"
  `include "delays.vh"

  reg [0:5] step_q;
  reg       fresh_q;
  reg       tic_q;
  reg       init_ida_q;

  assign step_o     = step_q;
  assign fresh_o    = fresh_q;
  assign tic_o      = tic_q;
  assign init_ida_o = init_ida_q;

  wire data_service_running, data_service_ending;

  chan360_timer #(.NS(DATA_SERVICE_NS), .TICK_NS(TICK_NS)) data_service (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (next_job_i == JOB_DATA),
    .running_o(data_service_running),
    .ending_o (data_service_ending)
  );

  wire data_service_elapsed = data_service_ending || !data_service_running;

  assign begins_command_o = job_i == JOB_START || job_i == JOB_CHAIN || job_i == JOB_LOAD;

  // When a step ends
  reg done;

  always @* begin
    case (step_q)
      STEP_IDLE:    done = 1'b0;
      STEP_DISPATCH, STEP_MOVE_BYTE, STEP_ADVANCE, STEP_PRIME, STEP_DELIVER, STEP_SKIP_CCW,
      STEP_FINISH, STEP_GATHER, STEP_JUDGE, STEP_ASSEMBLE, STEP_RELEASE,
      STEP_TEST_ON: done = 1'b1;
      STEP_END:     done = data_service_elapsed;
      default:      done = local_done_i || storage_done_i;
    endcase
  end

  assign ending_step_o = done ? step_q : STEP_IDLE;
  assign verdict_o     = step_q == STEP_DISPATCH ? dispatch_i  :
                         step_q == STEP_JUDGE    ? judgement_i : VERDICT_NONE;
  assign next_step_o   = done ? successor_i : STEP_IDLE;

  // What the port is told
  always @* begin
    if (step_q == STEP_MOVE_BYTE) begin
      reply_o = REPLY_BYTE;
    end else if (step_q == STEP_JUDGE) begin
      case (judgement_i)
        VERDICT_CHAIN: reply_o = REPLY_CHAIN;
        VERDICT_AWAIT: reply_o = chains_command_i ? REPLY_AWAIT_CHAIN : REPLY_AWAIT;
        VERDICT_STACK: reply_o = REPLY_STACK;
        VERDICT_POST:  reply_o = REPLY_HOLD;
        default:       reply_o = REPLY_END;
      endcase
    end else begin
      reply_o = verdict_o == VERDICT_STOP ? REPLY_STOP : REPLY_NONE;
    end
  end

  assign gate_ccw_o = step_q == STEP_FINISH && (begins_command_o || trg_3_i) && !stop_i;
  assign select_o   = verdict_o == VERDICT_SELECT || (gate_ccw_o && begins_command_o);

  wire is_granted = next_job_i != JOB_NONE;

  always @(posedge clk_i) begin
    if (reset_i) begin
      step_q     <= STEP_IDLE;
      fresh_q    <= 1'b0;
      tic_q      <= 1'b0;
      init_ida_q <= 1'b0;
    end else if (tick_enable_i) begin
      fresh_q <= is_granted || done;

      if (is_granted) step_q <= STEP_FETCH_UCW_0;
      else if (done)  step_q <= successor_i;

      if (done) begin
        tic_q      <= step_q == STEP_FETCH_CAW || step_q == STEP_FETCH_CCW;
        init_ida_q <= step_q == STEP_STORE_UCW_2;
      end
    end
  end
endmodule

`default_nettype wire
