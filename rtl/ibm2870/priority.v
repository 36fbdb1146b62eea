// Grants the main channel for one sequence at a time ("Main Channel Priority").
//
// The order is ours: the selector subchannels from 1 to 4, the CPU, the multiplex subchannels, and
// last the search for a waiting CSW. A CPU that has waited long goes first, with the port it needs.
`default_nettype none

module ibm2870_priority #(
  parameter integer TICK_NS = 25
) (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        resetting_i,           // from machine_reset
  input  wire        ipl_loading_i,         // from ipl
  input  wire        cpu_waiting_i,         // from instruction
  input  wire [0:2]  cpu_port_i,
  input  wire [0:3]  cpu_job_i,
  input  wire        answered_i,
  input  wire [0:7]  cpu_unit_i,
  input  wire [0:5]  ending_step_i,         // from sequencer
  input  wire [0:3]  reply_i,
  input  wire        searching_i,           // from queue
  input  wire [0:1]  queue_holds_i,
  input  wire [0:7]  search_unit_i,
  input  wire        log_stop_i,            // from logout
  input  wire        frze_i,
  input  wire [0:7]  log_unit_i,
  input  wire        select_channel_i,      // from simulated_cpu
  input  wire        test_channel_i,
  input  wire        interrupt_response_i,
  input  wire [0:4]  ports_data_req_i,      // from each port's subchannel
  input  wire [0:4]  ports_csw_req_i,
  input  wire [0:4]  ports_ccw_req_i,
  input  wire [0:4]  ports_busy_i,
  input  wire [0:4]  ports_free_i,
  input  wire [0:39] ports_unit_address_i,  // from each port's tags
  input  wire [0:4]  ports_in_reset_i,

  output wire [0:3]  job_o,                 // what the main channel is busy with
  output wire [0:2]  port_o,                // for which port
  output wire [0:7]  unit_o,                // unit address OR: the unit whose UCWs are used
  output wire        replied_o,             // the port has had its reply, and may go on
  output reg  [0:3]  next_job_o,            // the grant that is being made
  output reg  [0:2]  next_port_o,           // its port
  output reg  [0:7]  next_unit_o            // its unit
);
  `include "codes.vh"
  `include "delays.vh"
  `include "logic.vh"

  reg [0:3] job_q;
  reg [0:2] port_q;
  reg [0:7] unit_q;
  reg       replied_q;

  assign job_o     = job_q;
  assign port_o    = port_q;
  assign unit_o    = unit_q;
  assign replied_o = replied_q;

  wire force_delay_running, unused_force_delay_ending;

  chan360_timer #(.NS(FORCE_NS), .TICK_NS(TICK_NS)) force_delay (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (!cpu_waiting_i),
    .running_o(force_delay_running),
    .ending_o (unused_force_delay_ending)
  );

  wire is_forced = !force_delay_running;
  wire may_grant = job_q == JOB_NONE && !resetting_i && !log_stop_i;

  // The ports
  wire [0:4] asking      = ports_data_req_i | ports_csw_req_i | ports_ccw_req_i;
  wire [0:2] selector    = first_selector(asking[SSC_1:SSC_4]);
  wire [0:2] asking_port = is_forced && asking[cpu_port_i] ? cpu_port_i : selector;

  // The CPU. Whatever may need the interface waits until that is free, or known to stay busy.
  // Halt I/O ends what a busy port is doing, whichever unit it names.
  wire cpu_port_busy = ports_busy_i[cpu_port_i];
  wire needs_no_port = cpu_job_i == JOB_ENDING || cpu_job_i == JOB_PCI ||
                       cpu_job_i == JOB_LOCAL_TEST;
  wire cpu_is_ready  = ports_free_i[cpu_port_i] || cpu_port_busy || needs_no_port;
  wire cpu_wins      = cpu_job_i != JOB_NONE && cpu_is_ready &&
                       (is_forced || selector == MULTIPLEX);
  wire halts_busy    = cpu_job_i == JOB_HALT && cpu_port_busy;

  wire [0:2] winner = cpu_wins ? cpu_port_i : asking_port;
  wire [0:7] winner_unit;

  ibm2870_port_select #(.WIDTH(8)) select_winner_unit (
    .port_i(winner), .lines_i(ports_unit_address_i), .lines_o(winner_unit)
  );

  // A frozen channel grants nothing but the pseudo log, when the CPU attends to it.
  wire cpu_attends = (select_channel_i && !test_channel_i) || interrupt_response_i;

  // The pseudo log ends in a system reset, which must not cut a selective reset short.
  wire awaits_log = cpu_attends && !answered_i && !ipl_loading_i && !(|ports_in_reset_i);

  always @* begin
    next_job_o  = JOB_NONE;
    next_port_o = MULTIPLEX;
    next_unit_o = 8'd0;
    if (may_grant && frze_i && awaits_log) begin
      next_job_o  = JOB_PSEUDO_LOG;
      next_port_o = port_of(log_unit_i);
      next_unit_o = log_unit_i;
    end else if (may_grant && !frze_i) begin
      next_port_o = winner;
      if (cpu_wins) begin
        next_job_o  = cpu_job_i;
        next_unit_o = halts_busy ? winner_unit : cpu_unit_i;
      end else if (|asking) begin
        next_unit_o = winner_unit;
        if (ports_data_req_i[asking_port])     next_job_o = JOB_DATA;
        else if (ports_csw_req_i[asking_port]) next_job_o = JOB_STATUS;
        else                                   next_job_o = JOB_CHAIN;
      end else if (searching_i && queue_holds_i == QUEUE_EMPTY) begin
        next_job_o  = JOB_SEARCH;
        next_unit_o = search_unit_i;
      end
    end
  end

  always @(posedge clk_i) begin
    if (reset_i) begin
      job_q     <= JOB_NONE;
      port_q    <= MULTIPLEX;
      unit_q    <= 8'd0;
      replied_q <= 1'b0;
    end else if (tick_enable_i) begin
      if (next_job_o != JOB_NONE) begin
        job_q  <= next_job_o;
        port_q <= next_port_o;
        unit_q <= next_unit_o;
      end else if (ending_step_i == STEP_END) begin
        job_q <= JOB_NONE;
      end
      replied_q <= latch(replied_q, reply_i != REPLY_NONE, job_q == JOB_NONE);
    end
  end
endmodule

`default_nettype wire
