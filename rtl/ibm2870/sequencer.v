// The steps of the main channel's sequences. The manual names the sequences and says what each
// achieves ("Mode Triggers"), but its flow charts are lost: the steps are our own.
//
// Every sequence begins by fetching UCW 0 to the control register, and ends by storing it again.
// The data register holds whichever other word is needed.
`default_nettype none

module ibm2870_sequencer #(
  parameter integer TICK_NS = 25
) (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire [0:3]  next_job_i,        // from priority
  input  wire [0:2]  port_i,
  input  wire [0:3]  job_i,
  input  wire        report_testing_i,  // from report
  input  wire [0:3]  dispatch_i,        // from verdicts
  input  wire [0:3]  judgement_i,
  input  wire        trg_3_i,           // from mode
  input  wire        stop_i,            // from control
  input  wire        deferred_i,
  input  wire [0:15] count_i,
  input  wire        stores_i,
  input  wire [0:2]  byte_counter_i,
  input  wire [0:2]  dab_i,
  input  wire        write_i,
  input  wire        ida_i,
  input  wire        chain_data_i,
  input  wire        leaves_block_i,
  input  wire        chains_command_i,
  input  wire        local_done_i,      // from local_storage
  input  wire        storage_done_i,    // from storage
  input  wire        good_word_i,
  input  wire        is_tic_i,
  input  wire [0:4]  ports_modifier_i,  // from each port's subchannel

  output wire [0:4]  step_o,            // the step of the sequence
  output wire        fresh_o,           // this is its first tick
  output wire        tic_o,             // the CAW or a TIC named this CCW: it may be no TIC
  output wire        init_ida_o,        // the IDAW is the first of its list
  output wire [0:4]  ending_step_o,     // the step, in its last tick
  output wire [0:4]  next_step_o,       // the one that follows it then
  output wire [0:3]  verdict_o,         // what is being decided
  output reg  [0:3]  reply_o,           // what the port is told
  output wire        select_o,          // the port is to select the unit
  output wire        gate_ccw_o         // a new CCW is in force
);
  `include "codes.vh"
  `include "delays.vh"

  localparam [0:2] LAST_BYTE = 3'd7;

  reg [0:4] step_q;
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

  wire is_multiplex   = port_i == MULTIPLEX;
  wire begins_command = job_i == JOB_START || job_i == JOB_CHAIN || job_i == JOB_LOAD;

  // When a step ends
  reg done;

  always @* begin
    case (step_q)
      STEP_IDLE:     done = 1'b0;
      STEP_DISPATCH, STEP_MOVE_BYTE, STEP_ADVANCE, STEP_PRIME, STEP_DELIVER, STEP_SKIP_CCW,
      STEP_FINISH, STEP_GATHER, STEP_JUDGE,
      STEP_ASSEMBLE: done = 1'b1;
      STEP_END:      done = data_service_elapsed;
      default:       done = local_done_i || storage_done_i;
    endcase
  end

  assign ending_step_o = done ? step_q : STEP_IDLE;
  assign verdict_o     = step_q == STEP_DISPATCH ? dispatch_i  :
                         step_q == STEP_JUDGE    ? judgement_i : VERDICT_NONE;

  // How each job begins. Input that waits in UCW 1 is stored before status is looked at.
  wire is_blocked    = stop_i || deferred_i;
  wire count_is_zero = count_i == 16'd0;
  wire has_input     = is_multiplex && stores_i && !stop_i && byte_counter_i != dab_i &&
                       !report_testing_i;

  reg [0:4] first_data_step;
  reg [0:4] first_step;

  always @* begin
    if (is_multiplex) begin
      first_data_step = STEP_FETCH_UCW_1;
    end else if (!write_i) begin
      first_data_step = stores_i && !is_blocked ? STEP_STORE_DATA : STEP_ADVANCE;
    end else if (count_is_zero && !stop_i) begin
      first_data_step = STEP_FETCH_UCW_2;
    end else begin
      first_data_step = is_blocked ? STEP_FINISH : STEP_FETCH_DATA;
    end

    case (job_i)
      JOB_DATA:   first_step = first_data_step;
      JOB_STATUS: first_step = has_input ? STEP_FETCH_UCW_1 : STEP_GATHER;
      JOB_CHAIN:  first_step = STEP_FETCH_UCW_2;
      JOB_START:  first_step = STEP_FETCH_CAW;
      JOB_LOAD:   first_step = STEP_STORE_UCW_2;
      JOB_PCI:    first_step = STEP_FETCH_CSW;
      default:    first_step = STEP_END;
    endcase
  end

  // The steps that have more than two ways out
  wire ends_word  = byte_counter_i == LAST_BYTE || count_i == 16'd1;
  wire uses_idaws = ida_i && (write_i || stores_i);

  // A selector subchannel asks for a write's next CCW only when the last byte has gone.
  wire chains_data = chain_data_i && (is_multiplex || !write_i);

  reg [0:4] after_verdict;
  reg [0:4] after_byte;
  reg [0:4] after_advance;

  always @* begin
    case (verdict_o)
      VERDICT_PROCEED: after_verdict = first_step;
      VERDICT_TAKE,
      VERDICT_POST:    after_verdict = STEP_FETCH_CSW;
      VERDICT_REPORT:  after_verdict = STEP_STORE_CSW;
      VERDICT_LOADED:  after_verdict = STEP_STORE_IPL_UNIT;
      default:         after_verdict = STEP_STORE_UCW_0;
    endcase

    if (ends_word) after_byte = stores_i ? STEP_STORE_DATA : STEP_ADVANCE;
    else           after_byte = stores_i ? STEP_STORE_UCW_1 : STEP_FINISH;

    if (job_i == JOB_STATUS) after_advance = STEP_GATHER;
    else if (stop_i)         after_advance = STEP_FINISH;
    else if (count_is_zero)  after_advance = chains_data ? STEP_FETCH_UCW_2 : STEP_FINISH;
    else if (uses_idaws)     after_advance = leaves_block_i ? STEP_FETCH_UCW_3 : STEP_PRIME;
    else                     after_advance = STEP_PRIME;
  end

  // What follows what
  wire needs_output = is_multiplex && write_i && !is_blocked;
  wire skips_ccw    = job_i == JOB_CHAIN && ports_modifier_i[port_i];
  wire takes_csw    = job_i == JOB_ENDING || job_i == JOB_TEST;

  reg [0:4] successor;

  always @* begin
    case (step_q)
      STEP_FETCH_UCW_0: successor = STEP_DISPATCH;
      STEP_DISPATCH:    successor = after_verdict;

      STEP_FETCH_UCW_1: successor = job_i == JOB_DATA ? STEP_MOVE_BYTE : STEP_STORE_DATA;
      STEP_MOVE_BYTE:   successor = after_byte;
      STEP_STORE_DATA:  successor = STEP_ADVANCE;
      STEP_ADVANCE:     successor = after_advance;
      STEP_PRIME:       successor = needs_output ? STEP_FETCH_DATA : STEP_FINISH;
      STEP_FETCH_DATA:  successor = is_multiplex ? STEP_STORE_UCW_1 : STEP_DELIVER;
      STEP_DELIVER:     successor = deferred_i ? STEP_FINISH : STEP_ADVANCE;
      STEP_STORE_UCW_1: successor = STEP_FINISH;

      STEP_FETCH_CAW:   successor = good_word_i ? STEP_FETCH_CCW : STEP_FINISH;
      STEP_FETCH_UCW_2: successor = skips_ccw ? STEP_SKIP_CCW : STEP_FETCH_CCW;
      STEP_SKIP_CCW:    successor = STEP_FETCH_CCW;
      STEP_FETCH_CCW:   successor = good_word_i && is_tic_i ? STEP_FETCH_CCW : STEP_STORE_UCW_2;
      STEP_STORE_UCW_2: successor = uses_idaws && !stop_i ? STEP_FETCH_IDAW : STEP_PRIME;
      STEP_FETCH_UCW_3: successor = STEP_FETCH_IDAW;
      STEP_FETCH_IDAW:  successor = STEP_STORE_UCW_3;
      STEP_STORE_UCW_3: successor = STEP_PRIME;

      STEP_FINISH:      successor = begins_command && stop_i ? STEP_JUDGE : STEP_STORE_UCW_0;
      STEP_GATHER:      successor = STEP_JUDGE;
      STEP_JUDGE:       successor = after_verdict;
      STEP_FETCH_CSW:   successor = takes_csw ? STEP_STORE_CSW : STEP_ASSEMBLE;
      STEP_ASSEMBLE:    successor = job_i == JOB_PCI ? STEP_STORE_CSW : STEP_KEEP_CSW;
      STEP_STORE_UCW_0: successor = STEP_END;
      STEP_END:         successor = STEP_IDLE;
      default:          successor = STEP_STORE_UCW_0;
    endcase
  end

  assign next_step_o = done ? successor : STEP_IDLE;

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

  assign gate_ccw_o = step_q == STEP_FINISH && (begins_command || trg_3_i) && !stop_i;
  assign select_o   = verdict_o == VERDICT_SELECT || (gate_ccw_o && begins_command);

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
      else if (done)  step_q <= successor;

      if (done) begin
        tic_q      <= step_q == STEP_FETCH_CAW || step_q == STEP_FETCH_CCW;
        init_ida_q <= step_q == STEP_STORE_UCW_2;
      end
    end
  end
endmodule

`default_nettype wire
