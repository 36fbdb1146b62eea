// The control latches of one port: what it asks of the main channel, and what it does with the
// reply ("Multiplex Subchannel" and "SSC Indicators", in the CE console's indicators).
//
// It accepts a zero initial status by itself, and a selector subchannel also stacks the status of a
// unit that it has polled. All other status goes to the main channel.
`default_nettype none

module ibm2870_subchannel #(
  parameter integer TICK_NS = 25,
  parameter [0:2]   PORT    = 3'd0  // 0 is the multiplex port, 1 to 4 a selector subchannel
) (
  input  wire       clk_i,
  input  wire       reset_i,
  input  wire       tick_enable_i,

  input  wire [0:2] selector_subchannels_i,  // from the host
  input  wire       resetting_i,             // from machine_reset
  input  wire [0:7] sent_unit_i,             // from instruction
  input  wire       cpu_waiting_i,
  input  wire [0:3] job_i,                   // from priority
  input  wire [0:2] port_i,
  input  wire [0:3] next_job_i,
  input  wire [0:2] next_port_i,
  input  wire       replied_i,
  input  wire       report_initial_i,        // from report
  input  wire       report_for_cpu_i,
  input  wire [0:7] report_status_i,
  input  wire [0:3] reply_i,                 // from sequencer
  input  wire [0:3] verdict_i,
  input  wire       select_i,
  input  wire [0:7] ccw_command_i,           // from control
  input  wire [0:1] queue_holds_i,           // from queue
  input  wire       frze_i,                  // from logout
  input  wire       log_stop_i,
  input  wire       flt_stopped_i,           // from flt
  input  wire [0:4] tag_step_i,              // from tags
  input  wire [0:7] unit_address_i,
  input  wire       is_initial_i,
  input  wire [0:7] in_byte_i,
  input  wire [0:3] tag_outcome_i,
  input  wire       buffer_request_i,        // from buffers
  input  wire       drained_i,
  input  wire       byte_moves_i,
  input  wire       refuses_i,

  output wire       sel_o,                   // an initial selection is to begin
  output wire [0:7] command_o,               // its command
  output wire       for_cpu_o,               // the CPU awaits its outcome
  output wire       testing_o,               // it is for Test I/O or Halt I/O, and has no CCW
  output wire       halt_o,                  // the unit is to be disconnected
  output wire       data_cyc_o,              // from zero initial status to the ending status
  output wire       modifier_o,              // device end came with status modifier
  output wire       indicate_chaining_o,     // suppress out tells the unit of chaining
  output wire [0:3] outcome_o,               // an ending that the main channel has yet to hear of
  output wire       irpt_pend_o,             // a selector subchannel's CSW waits in UCW 2
  output wire       cu_irpt_o,               // a selector subchannel's unit has status stacked
  output wire       burst_o,                 // one unit has the multiplex interface to itself
  output wire       installed_o,             // the jumpers say that this port exists
  output wire       served_o,                // the sequence in progress is for it
  output wire       held_o,                  // the fault-locating-test feed has stopped its unit
  output wire       started_o,               // the initial status is zero
  output wire       data_req_o,              // priority request for data
  output wire       csw_req_o,               // priority request for status or another ending
  output wire       ccw_req_o,               // priority request for a chained command's CCW
  output wire       free_o,                  // the interface could begin a selection
  output wire       busy_o,                  // it will not for some time
  output reg  [0:1] answer_o,                // what the tags are to do about the in tag that is up
  output wire       may_poll_o,              // they may answer request in
  output wire       hush_o                   // they are to suppress status
);
  `include "codes.vh"
  `include "delays.vh"
  `include "logic.vh"

  localparam IS_SELECTOR = PORT != MULTIPLEX;

  reg       sel_q;
  reg [0:7] command_q;
  reg       for_cpu_q;
  reg       testing_q;
  reg       halt_q;
  reg       working_q;       // a selector subchannel has an operation
  reg       data_cyc_q;
  reg       cc_sync_q;       // device end has been chained from
  reg       modifier_q;
  reg       indicate_chaining_q;
  reg [0:3] outcome_q;
  reg       irpt_pend_q;
  reg       cu_irpt_q;
  reg       burst_q;
  reg       has_answered_q;  // this connection has had data or status

  assign sel_o               = sel_q;
  assign command_o           = command_q;
  assign for_cpu_o           = for_cpu_q;
  assign testing_o           = testing_q;
  assign halt_o              = halt_q;
  assign data_cyc_o          = data_cyc_q;
  assign modifier_o          = modifier_q;
  assign indicate_chaining_o = indicate_chaining_q;
  assign outcome_o           = outcome_q;
  assign irpt_pend_o         = irpt_pend_q;
  assign cu_irpt_o           = cu_irpt_q;
  assign burst_o             = burst_q;

  wire is_idle      = tag_step_i == TAGS_IDLE;
  wire is_connected = tag_step_i == TAGS_CONNECTED;
  wire has_service  = tag_step_i == TAGS_SERVICE;
  wire has_status   = tag_step_i == TAGS_STATUS;
  wire has_outcome  = outcome_q != OUTCOME_NONE;

  // Requests
  wire stacks_by_itself = IS_SELECTOR && has_status && !working_q;
  wire passes_status    = has_status && !started_o && !stacks_by_itself;

  assign installed_o = !IS_SELECTOR || selector_subchannels_i > PORT - SSC_1;
  assign held_o      = flt_stopped_i && sent_unit_i == unit_address_i;
  assign started_o   = has_status && is_initial_i && in_byte_i == NO_STATUS && !testing_q;
  assign data_req_o  = IS_SELECTOR ? buffer_request_i : has_service && !halt_q;
  assign csw_req_o   = (passes_status || (has_outcome && is_idle)) && (!IS_SELECTOR || drained_i);
  assign ccw_req_o   = cc_sync_q && is_idle && !has_outcome && !held_o;
  assign free_o      = is_idle && !sel_q && !cc_sync_q && !has_outcome;
  assign busy_o      = burst_q || working_q;

  // What the main channel says to this port
  assign served_o = job_i != JOB_NONE && port_i == PORT;

  wire [0:3] reply   = served_o ? reply_i : REPLY_NONE;
  wire [0:3] verdict = served_o ? verdict_i : VERDICT_NONE;

  wire selects   = served_o && select_i;
  wire tests     = verdict == VERDICT_SELECT;
  wire halts     = verdict == VERDICT_HALT || (tests && job_i == JOB_HALT);
  wire is_judged = reply >= REPLY_STACK;
  wire chains    = reply == REPLY_CHAIN;
  wire awaits    = reply == REPLY_AWAIT_CHAIN || reply == REPLY_AWAIT;
  wire is_over   = reply == REPLY_END || reply == REPLY_HOLD;
  wire is_heard  = next_job_i == JOB_STATUS && next_port_i == PORT;

  // What the tags are told. While the CPU waits, the interface is left free for it.
  wire accepts = started_o || byte_moves_i || reply == REPLY_BYTE || (IS_SELECTOR && awaits);
  wire refuses = stacks_by_itself || refuses_i || reply == REPLY_STOP || reply == REPLY_STACK;

  always @* begin
    if (accepts)                  answer_o = ANSWER_ACCEPT;
    else if (refuses)             answer_o = ANSWER_REFUSE;
    else if (reply != REPLY_NONE) answer_o = ANSWER_RELEASE;
    else                          answer_o = ANSWER_NONE;
  end

  wire is_taken     = working_q || irpt_pend_q || cu_irpt_q;
  wire awaits_reply = served_o && !replied_i;

  assign may_poll_o = installed_o && free_o && !is_taken && !awaits_reply && !cpu_waiting_i &&
                      !frze_i && !log_stop_i && !resetting_i;
  assign hush_o     = IS_SELECTOR ? cu_irpt_q : queue_holds_i != QUEUE_EMPTY;

  // A unit is in burst mode once it goes on after an answer, or lingers. So is a chain of commands
  // that move no data, which would otherwise never let the CPU in.
  wire lingers = is_connected && !is_initial_i;

  wire unused_burst_delay_running, burst_delay_ending;

  chan360_timer #(.NS(BURST_NS), .TICK_NS(TICK_NS)) burst_delay (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (!IS_SELECTOR && !lingers),
    .running_o(unused_burst_delay_running),
    .ending_o (burst_delay_ending)
  );

  wire chains_at_once = chains && report_initial_i && !report_for_cpu_i;
  wire goes_on        = ((has_service || has_status) && has_answered_q) || burst_delay_ending;
  wire answers        = started_o || reply == REPLY_BYTE || reply == REPLY_STOP;

  // A multiplex subchannel that is halted works on, until its unit has status.
  wire works_on      = !IS_SELECTOR && !testing_q;
  wire burst_is_over = works_on && !burst_q;
  wire is_no_ending  = works_on && tag_outcome_i == OUTCOME_HALTED;

  // Suppress out stays up until the unit has been selected again, or has seen its channel end
  // accepted.
  wire will_chain = chains || reply == REPLY_AWAIT_CHAIN;
  wire has_told   = tag_step_i == TAGS_AWAIT_UNIT ||
                    ((is_connected || is_idle) && !cc_sync_q && !sel_q);

  wire cpu_selects = tests || (selects && job_i == JOB_START);

  always @(posedge clk_i) begin
    if (reset_i) begin
      sel_q               <= 1'b0;
      command_q           <= 8'd0;
      for_cpu_q           <= 1'b0;
      testing_q           <= 1'b0;
      halt_q              <= 1'b0;
      working_q           <= 1'b0;
      data_cyc_q          <= 1'b0;
      cc_sync_q           <= 1'b0;
      modifier_q          <= 1'b0;
      indicate_chaining_q <= 1'b0;
      outcome_q           <= OUTCOME_NONE;
      irpt_pend_q         <= 1'b0;
      cu_irpt_q           <= 1'b0;
      burst_q             <= 1'b0;
      has_answered_q      <= 1'b0;
    end else if (tick_enable_i) begin
      sel_q               <= latch(sel_q, selects, tag_step_i == TAGS_PRESENT || is_over);
      for_cpu_q           <= latch(for_cpu_q, cpu_selects, started_o || is_judged);
      testing_q           <= latch(testing_q, tests, is_over);
      halt_q              <= halts || (halt_q && !is_over && !burst_is_over);
      cc_sync_q           <= latch(cc_sync_q, chains, is_over || selects);
      indicate_chaining_q <= latch(indicate_chaining_q, will_chain, has_told || is_over);

      if (selects) command_q  <= tests ? COMMAND_TEST_IO : ccw_command_i;
      if (chains)  modifier_q <= |(report_status_i & STATUS_MODIFIER);

      if (tag_outcome_i != OUTCOME_NONE && !is_no_ending) outcome_q <= tag_outcome_i;
      else if (is_heard)                                  outcome_q <= OUTCOME_NONE;

      if (IS_SELECTOR) begin
        working_q   <= latch(working_q, selects, is_over);
        data_cyc_q  <= latch(data_cyc_q, started_o, is_judged);
        irpt_pend_q <= latch(irpt_pend_q, reply == REPLY_HOLD, verdict == VERDICT_TAKE);
        cu_irpt_q   <= latch(cu_irpt_q, stacks_by_itself, sel_q);
      end else begin
        burst_q        <= chains_at_once || latch(burst_q, goes_on, free_o || is_judged);
        has_answered_q <= latch(has_answered_q, answers, is_idle);
      end
    end
  end
endmodule

`default_nettype wire
