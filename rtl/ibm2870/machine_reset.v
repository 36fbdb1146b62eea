// Master reset. Power-on, system reset and IPL each start a 6 us pulse, which clears every unit but
// this one and the IPL controls, with operational out down. Then local storage is cleared, here at
// a word a tick, and a 2 us pulse ends the reset ("Mas Res", in the CE console's indicators).
`default_nettype none

module ibm2870_machine_reset #(
  parameter integer TICK_NS = 25
) (
  input  wire       clk_i,
  input  wire       reset_i,
  input  wire       tick_enable_i,

  input  wire       panel_test_i,      // from the panel
  input  wire       panel_reset_i,
  input  wire       panel_log_on_machine_check_i,
  input  wire       reset_due_i,       // from logout
  input  wire       select_channel_i,  // from simulated_cpu
  input  wire       interrupt_response_i,
  input  wire       system_reset_i,
  input  wire       initial_program_load_i,
  input  wire       panel_resets_i,

  output wire       mas_res_o,         // master reset trigger: local storage is being cleared
  output wire [0:9] address_o,         // the word that is cleared next
  output wire       resetting_o,       // the main channel cannot work yet
  output wire       clear_o            // the other units clear at this clock edge
);
  `include "codes.vh"
  `include "delays.vh"
  `include "logic.vh"

  localparam [0:9] LAST_WORD = 10'd1023;

  reg       power_on_q;      // the tick after the host's reset
  reg       asked_q;         // a reset was asked for in the last tick
  reg       spares_local_q;  // this reset is the panel's, with the log switch on
  reg       mas_res_q;
  reg [0:9] address_q;

  assign mas_res_o = mas_res_q;
  assign address_o = address_q;

  wire is_logged = reset_due_i && !select_channel_i && !interrupt_response_i;
  wire asked     = system_reset_i || initial_program_load_i || panel_resets_i || is_logged;
  wire keeps_log = panel_test_i && panel_reset_i && panel_log_on_machine_check_i;
  wire begins    = power_on_q || (asked && !asked_q);
  wire cleared   = mas_res_q && address_q == LAST_WORD;

  wire pulse_running, pulse_ending;

  chan360_timer #(.NS(RESET_NS), .TICK_NS(TICK_NS)) pulse (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (begins),
    .running_o(pulse_running),
    .ending_o (pulse_ending)
  );

  wire end_pulse_running, unused_end_pulse_ending;

  chan360_timer #(.NS(RESET_END_NS), .TICK_NS(TICK_NS)) end_pulse (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (cleared),
    .running_o(end_pulse_running),
    .ending_o (unused_end_pulse_ending)
  );

  wire in_pulse = power_on_q || pulse_running;

  assign resetting_o = in_pulse || mas_res_q || end_pulse_running;
  assign clear_o     = reset_i || (tick_enable_i && in_pulse);

  always @(posedge clk_i) begin
    if (reset_i) begin
      power_on_q     <= 1'b1;
      asked_q        <= 1'b0;
      spares_local_q <= 1'b0;
      mas_res_q      <= 1'b0;
      address_q      <= 10'd0;
    end else if (tick_enable_i) begin
      power_on_q <= 1'b0;
      asked_q    <= asked;
      mas_res_q  <= latch(mas_res_q, pulse_ending && !spares_local_q, cleared || begins);
      address_q  <= mas_res_q ? address_q + 10'd1 : 10'd0;

      if (begins) spares_local_q <= keeps_log && !resetting_o;
    end
  end
endmodule

`default_nettype wire
