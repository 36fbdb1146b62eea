// The CPU port. A Model 40 has none, since CPU and channel are one microprogram, and none of its
// instructions can begin during a burst. Here a channel that is busy says so without the
// microprogram, and Test Channel never needs it.
`default_nettype none

module ibm2040_instruction (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        selector_i,        // from the host
  input  wire        select_channel_i,  // from the CPU
  input  wire        start_io_i,
  input  wire        test_io_i,
  input  wire        halt_io_i,
  input  wire        test_channel_i,
  input  wire        interrupt_response_i,
  input  wire [0:7]  uabo_i,
  input  wire        uabo_parity_i,
  input  wire        loading_i,         // from machine_reset
  input  wire        load_due_i,
  input  wire        resetting_i,
  input  wire [0:23] result_i,          // from adder
  input  wire [0:4]  order_i,           // from access
  input  wire [0:3]  sets_i,
  input  wire        is_open_i,         // from connection
  input  wire        halt_i,
  input  wire        busy_i,
  input  wire        halts_i,
  input  wire        requesting_i,      // from interruption

  output wire        serving_o,         // and is still working for it
  output wire        probing_o,         // by a selection that has no CCW
  output wire        bad_unit_o,        // the CPU's unit address had even parity
  output wire [0:1]  condition_code_o,
  output wire [0:7]  uabi_o,            // the unit that was taken up
  output wire        release_o,
  output wire        calls_o            // the CPU waits for the microprogram
);
  `include "codes.vh"
  `include "logic.vh"

  reg       taken_q;    // the microprogram has taken up what the CPU asks
  reg       serving_q;
  reg       probing_q;
  reg       bad_unit_q;
  reg       halting_q;  // Halt I/O waits for a busy channel to be free
  reg [0:1] condition_code_q;
  reg [0:7] uabi_q;
  reg       release_q;

  assign serving_o        = serving_q;
  assign probing_o        = probing_q;
  assign bad_unit_o       = bad_unit_q;
  assign condition_code_o = condition_code_q;
  assign uabi_o           = uabi_q;
  assign release_o        = release_q;

  wire unused_bits = &{result_i};  // only part of it is needed

  wire cpu_gone      = !select_channel_i && !interrupt_response_i;
  wire is_unanswered = !taken_q && !halting_q && !release_q && !resetting_i;
  wire has_work      = start_io_i || test_io_i || halt_io_i || load_due_i;

  assign calls_o = is_unanswered && (select_channel_i ? has_work : interrupt_response_i);

  // Until the multiplexer's unit has left or shown itself to be in burst mode, there is no answer.
  wire is_asked    = select_channel_i && is_unanswered;
  wire is_busy     = (is_asked && busy_i && (start_io_i || test_io_i || test_channel_i)) ||
                     (halting_q && !halt_i);
  wire is_tested   = is_asked && test_channel_i && (selector_i || !is_open_i);
  wire has_started = order_i == ORDER_GO_ON && serving_q && !loading_i;
  wire answers     = is_busy || is_tested || has_started || order_i == ORDER_RELEASE;

  wire takes      = order_i == ORDER_TAKE_CPU;
  wire is_over    = order_i == ORDER_GO_ON || order_i == ORDER_RELEASE;
  wire bad_parity = select_channel_i && ~^{uabo_i, uabo_parity_i};

  always @(posedge clk_i) begin
    if (reset_i) begin
      taken_q          <= 1'b0;
      serving_q        <= 1'b0;
      probing_q        <= 1'b0;
      bad_unit_q       <= 1'b0;
      halting_q        <= 1'b0;
      condition_code_q <= 2'd0;
      uabi_q           <= 8'd0;
      release_q        <= 1'b0;
    end else if (tick_enable_i) begin
      taken_q    <= latch(taken_q, takes, cpu_gone);
      serving_q  <= latch(serving_q, takes, is_over);
      probing_q  <= latch(probing_q, order_i == ORDER_PROBE, is_over);
      bad_unit_q <= latch(bad_unit_q, takes && bad_parity, is_over);
      halting_q  <= latch(halting_q, halts_i, cpu_gone);
      release_q  <= latch(release_q, answers, cpu_gone);

      if (takes) uabi_q <= result_i[16:23];

      if (cpu_gone)                                   condition_code_q <= CC_AVAILABLE;
      else if (is_busy)                               condition_code_q <= CC_BUSY;
      else if (is_tested)                             condition_code_q <= {1'b0, requesting_i};
      else if (sets_i == TO_CODE && select_channel_i) condition_code_q <= result_i[22:23];
    end
  end
endmodule

`default_nettype wire
