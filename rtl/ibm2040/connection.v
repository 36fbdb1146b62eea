// What is known of the connection with a unit, and suppress out: for chaining, for a selective
// reset, and to keep stacked status back while the multiplexer's interrupt buffer is full.
`default_nettype none

module ibm2040_connection #(
  parameter integer TICK_NS = 25
) (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        selector_i,             // from the host
  input  wire        halt_io_i,              // from the CPU
  input  wire        resetting_i,            // from machine_reset
  input  wire [0:15] c_i,                    // from adder
  input  wire [0:4]  signal_i,               // from access
  input  wire [0:2]  op_i,                   // from subchannel
  input  wire        chains_i,
  input  wire        seen_operational_in_i,  // from keys
  input  wire        seen_status_in_i,
  input  wire        seen_service_in_i,
  input  wire        tag_check_i,            // from receiver
  input  wire        tag_rises_i,
  input  wire        connects_i,
  input  wire        servicing_i,            // from tags
  input  wire        polling_i,
  input  wire        unobtainable_i,
  input  wire        answering_i,
  input  wire        dismisses_i,
  input  wire [0:1]  holds_i,                // from interruption
  input  wire        serving_i,              // from instruction
  input  wire        cpu_calls_i,

  output wire        open_o,  // inhibit select: the microprogram has the interface for a unit
  output wire        initial_o,              // an initial selection has had no status accepted
  output wire        leaving_o,              // the unit has been let go
  output wire        burst_o,                // it has the multiplexer to itself
  output wire        halt_o,                 // Halt I/O is to end that, or a selector's operation
  output wire        chaining_o,             // the unit is to be selected for its next command
  output wire        modifier_o,             // its device end came with status modifier
  output wire        resetting_o,            // suppress out marks a selective reset
  output wire        in_reset_o,             // operational out is to be down for it
  output wire        suppress_out_o,
  output wire        busy_o,                 // the channel can begin nothing for some time
  output wire        halts_o,                // Halt I/O finds it so
  output wire        may_poll_o              // nothing else needs the interface
);
  `include "codes.vh"
  `include "delays.vh"
  `include "logic.vh"

  reg open_q;
  reg initial_q;
  reg leaving_q;
  reg has_answered_q;  // it has had an answer to data or status
  reg burst_q;
  reg halt_q;
  reg chaining_q;
  reg modifier_q;
  reg indicating_q;    // suppress out tells it of chaining
  reg hushing_q;       // suppress out keeps stacked status back
  reg resetting_q;
  reg in_reset_q;

  assign open_o      = open_q;
  assign initial_o   = initial_q;
  assign leaving_o   = leaving_q;
  assign burst_o     = burst_q;
  assign halt_o      = halt_q;
  assign chaining_o  = chaining_q;
  assign modifier_o  = modifier_q;
  assign resetting_o = resetting_q;
  assign in_reset_o  = in_reset_q;

  wire unused_bits = &{c_i};  // only part of it is needed

  wire closes  = signal_i == SIGNAL_CLOSE;
  wire selects = signal_i == SIGNAL_ADDRESS;
  wire chains  = signal_i == SIGNAL_CHAIN;

  // A unit is in burst mode once it goes on after an answer, or lingers. So is a chain of commands
  // that move no data, which would otherwise never let the CPU in.
  wire is_connected = seen_operational_in_i && open_q && !unobtainable_i;
  wire answers      = answering_i && (seen_status_in_i || seen_service_in_i);
  wire goes_on      = (has_answered_q && tag_rises_i) || signal_i == SIGNAL_BURST ||
                      (chains && initial_q);

  // Chaining is shown until the unit has been selected again, or has seen its channel end accepted.
  // Suppress out is then down for a while before it hushes, lest a unit take that for chaining.
  wire will_chain = signal_i == SIGNAL_WILL_CHAIN && chains_i;
  wire is_over    = connects_i || signal_i == SIGNAL_CANCEL || in_reset_q;
  wire has_told   = !chaining_q && !seen_status_in_i;
  wire wants_hush = !selector_i && holds_i != HOLDS_NOTHING;
  wire is_unused  = !open_q && !seen_operational_in_i;

  wire suppress_changes;

  wire lead_running, lead_ending;

  chan360_timer #(.NS(LEAD_NS), .TICK_NS(TICK_NS)) lead (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (suppress_changes),
    .running_o(lead_running),
    .ending_o (lead_ending)
  );

  wire is_steady = !lead_running || lead_ending;
  wire may_hush  = !suppress_out_o && is_steady && !polling_i;

  wire indicating = chains || will_chain || (indicating_q && !is_over && !has_told);
  wire hushing    = wants_hush && is_unused && (hushing_q || may_hush);
  wire resetting  = latch(resetting_q, signal_i == SIGNAL_SUPPRESS, signal_i == SIGNAL_RESET_OVER);

  assign suppress_out_o   = indicating_q || hushing_q || resetting_q;
  assign suppress_changes = (indicating || hushing || resetting) != suppress_out_o;

  // A selector is busy until it asks for its ending's interruption, and has room for no other.
  wire has_operation = op_i != OP_IDLE;
  wire has_room      = !selector_i || (!has_operation && holds_i == HOLDS_NOTHING);

  assign busy_o     = selector_i ? has_operation && holds_i != HOLDS_ENDING : burst_q;
  assign halts_o    = busy_o && cpu_calls_i && halt_io_i;
  assign may_poll_o = !open_q && !cpu_calls_i && !serving_i && has_room && is_steady &&
                      hushing_q == wants_hush && !tag_check_i && !resetting_i;

  always @(posedge clk_i) begin
    if (reset_i) begin
      open_q         <= 1'b0;
      initial_q      <= 1'b0;
      leaving_q      <= 1'b0;
      has_answered_q <= 1'b0;
      burst_q        <= 1'b0;
      halt_q         <= 1'b0;
      chaining_q     <= 1'b0;
      modifier_q     <= 1'b0;
      indicating_q   <= 1'b0;
      hushing_q      <= 1'b0;
      resetting_q    <= 1'b0;
      in_reset_q     <= 1'b0;
    end else if (tick_enable_i) begin
      open_q         <= latch(open_q, signal_i == SIGNAL_OPEN, closes);
      initial_q      <= latch(initial_q, selects, servicing_i || closes);
      leaving_q      <= latch(leaving_q, dismisses_i, selects || closes);
      has_answered_q <= latch(has_answered_q, answers, !is_connected);
      burst_q        <= latch(burst_q, goes_on && !selector_i, !is_connected && !chaining_q);
      halt_q         <= latch(halt_q, halts_o, closes);
      chaining_q     <= latch(chaining_q, chains, is_over);
      indicating_q   <= indicating;
      hushing_q      <= hushing;
      resetting_q    <= resetting;
      in_reset_q     <= latch(in_reset_q, signal_i == SIGNAL_DROP_OPERATIONAL,
                              signal_i == SIGNAL_RAISE_OPERATIONAL);

      if (chains) modifier_q <= c_i[8 + STATUS_MODIFIER];
    end
  end
endmodule

`default_nettype wire
