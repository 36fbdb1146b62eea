// Power-on, system reset and IPL each start a 6 us pulse, which clears every other unit with
// operational out down. Then the UCWs and local storage are cleared ("System Reset"), here at a
// word a tick.
`default_nettype none

module ibm2040_machine_reset #(
  parameter integer TICK_NS = 25
) (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire [0:1]  channel_type_i,    // from the host
  input  wire        select_channel_i,  // from the CPU
  input  wire        initial_program_load_i,
  input  wire        system_reset_i,

  output wire        selector_o,        // the jumper said so at power-on
  output wire        clearing_o,        // the UCWs and local storage are being cleared
  output wire [0:10] address_o,         // the word that is cleared next
  output wire        loading_o,         // the load stat: this channel is doing an IPL
  output wire        load_due_o,        // its wait is over
  output wire        resetting_o,       // the channel cannot work yet
  output wire        clear_o            // the other units clear at this clock edge
);
  `include "codes.vh"
  `include "delays.vh"
  `include "logic.vh"

  reg        selector_q;
  reg        power_on_q;  // the tick after the host's reset
  reg        asked_q;     // a reset was asked for in the last tick
  reg        clearing_q;
  reg [0:10] address_q;
  reg        loading_q;
  reg        load_due_q;

  assign selector_o = selector_q;
  assign clearing_o = clearing_q;
  assign address_o  = address_q;
  assign loading_o  = loading_q;
  assign load_due_o = load_due_q;

  localparam [0:1]  TYPE_SELECTOR   = 2'd0;
  localparam [0:10] LAST_LOCAL_WORD = 11'd127;
  localparam [0:10] LAST_MPX_WORD   = 11'd1279;

  wire asked    = system_reset_i || initial_program_load_i;
  wire begins   = power_on_q || (asked && !asked_q);
  wire is_last  = address_q >= (selector_q ? LAST_LOCAL_WORD : LAST_MPX_WORD);
  wire loads    = initial_program_load_i && select_channel_i;
  wire given_up = !select_channel_i || system_reset_i;

  wire pulse_running, pulse_ending;

  chan360_timer #(.NS(RESET_NS), .TICK_NS(TICK_NS)) pulse (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (begins),
    .running_o(pulse_running),
    .ending_o (pulse_ending)
  );

  wire unused_ipl_wait_running, has_waited;

  chan360_timer #(.NS(IPL_WAIT_NS), .TICK_NS(TICK_NS)) ipl_wait (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (loads),
    .running_o(unused_ipl_wait_running),
    .ending_o (has_waited)
  );

  wire in_pulse = power_on_q || pulse_running;

  assign resetting_o = in_pulse || clearing_q;
  assign clear_o     = reset_i || (tick_enable_i && in_pulse);

  always @(posedge clk_i) begin
    if (reset_i) begin
      selector_q <= channel_type_i == TYPE_SELECTOR;
      power_on_q <= 1'b1;
      asked_q    <= 1'b0;
      clearing_q <= 1'b0;
      address_q  <= 11'd0;
      loading_q  <= 1'b0;
      load_due_q <= 1'b0;
    end else if (tick_enable_i) begin
      power_on_q <= 1'b0;
      asked_q    <= asked;
      clearing_q <= latch(clearing_q, pulse_ending, is_last || begins);
      address_q  <= clearing_q && !is_last ? address_q + 11'd1 : 11'd0;
      loading_q  <= latch(loading_q, loads, given_up);
      load_due_q <= latch(load_due_q, loading_q && has_waited, loads || given_up);
    end
  end
endmodule

`default_nettype wire
