// In test mode the panel's buttons stand in for the CPU ("CE Console Pushbuttons"). A button raises
// the lines of its instruction until release, as the CPU would. These latches outlast a reset.
`default_nettype none

module ibm2870_simulated_cpu (
  input  wire       clk_i,
  input  wire       reset_i,
  input  wire       tick_enable_i,

  input  wire       cpu_select_channel_i,  // from the CPU
  input  wire       cpu_start_io_i,
  input  wire       cpu_test_io_i,
  input  wire       cpu_halt_io_i,
  input  wire       cpu_interrupt_response_i,
  input  wire [0:7] cpu_uabo_i,
  input  wire       cpu_uabo_parity_i,
  input  wire       cpu_test_channel_i,
  input  wire       cpu_initial_program_load_i,
  input  wire       cpu_system_reset_i,
  input  wire       console_time_clock_step_i,
  input  wire       diagnose_select_channel_i,
  input  wire       panel_test_i,          // from the panel
  input  wire [0:7] panel_unit_address_i,
  input  wire       panel_unit_address_parity_i,
  input  wire       panel_auto_restart_i,
  input  wire       panel_reset_i,
  input  wire       panel_start_io_i,
  input  wire       panel_test_io_i,
  input  wire       panel_halt_io_i,
  input  wire       panel_clear_interrupt_i,
  input  wire       resetting_i,           // from machine_reset
  input  wire       clear_i,
  input  wire       sent_release_i,        // from instruction
  input  wire [0:1] sent_code_i,
  input  wire       sent_request_i,
  input  wire [0:7] sent_unit_i,
  input  wire       log_stop_i,            // from logout

  output wire [0:1] last_code_o,           // the condition code of the last instruction
  output wire       resets_o,              // the panel, or the end of a test, resets
  output wire       select_channel_o,      // the CPU's lines, as the channel sees them
  output wire       start_io_o,
  output wire       test_io_o,
  output wire       halt_io_o,
  output wire       test_channel_o,
  output wire       initial_program_load_o,
  output wire       system_reset_o,
  output wire       interrupt_response_o,
  output wire [0:7] uabo_o,
  output wire       uabo_parity_o,
  output wire       cpu_release_o,         // the channel's lines, as the CPU sees them
  output wire [0:1] cpu_condition_code_o,
  output wire       cpu_interrupt_request_o,
  output wire [0:7] cpu_uabi_o,
  output wire       cpu_uabi_parity_o,
  output wire       cpu_channel_available_o
);
  `include "codes.vh"
  `include "logic.vh"

  localparam [0:2] PANEL_IDLE            = 3'd0;
  localparam [0:2] PANEL_START_IO        = 3'd1;
  localparam [0:2] PANEL_TEST_IO         = 3'd2;
  localparam [0:2] PANEL_HALT_IO         = 3'd3;
  localparam [0:2] PANEL_CLEAR_INTERRUPT = 3'd4;

  reg [0:2] operation_q;      // what the last button asked for
  reg [0:1] condition_code_q;
  reg       pressed_q;        // a button was down in the last tick
  reg       restart_due_q;    // Start I/O follows the reset
  reg       was_test_q;       // the test switch was on in the last tick
  reg       was_diagnosed_q;  // diagnostic select was up

  assign last_code_o = condition_code_q;

  wire on_line        = !panel_test_i;
  wire is_instruction = operation_q >= PANEL_START_IO && operation_q <= PANEL_HALT_IO;
  wire is_response    = operation_q == PANEL_CLEAR_INTERRUPT;

  assign select_channel_o       = on_line ? cpu_select_channel_i : is_instruction;
  assign start_io_o             = on_line ? cpu_start_io_i : operation_q == PANEL_START_IO;
  assign test_io_o              = on_line ? cpu_test_io_i : operation_q == PANEL_TEST_IO;
  assign halt_io_o              = on_line ? cpu_halt_io_i : operation_q == PANEL_HALT_IO;
  assign interrupt_response_o   = on_line ? cpu_interrupt_response_i : is_response;
  assign uabo_o                 = on_line ? cpu_uabo_i : panel_unit_address_i;
  assign uabo_parity_o          = on_line ? cpu_uabo_parity_i : panel_unit_address_parity_i;
  assign test_channel_o         = on_line && cpu_test_channel_i;
  assign initial_program_load_o = on_line && cpu_initial_program_load_i;
  assign system_reset_o         = on_line && cpu_system_reset_i;

  assign cpu_release_o           = on_line && sent_release_i;
  assign cpu_condition_code_o    = on_line ? sent_code_i : 2'd0;
  assign cpu_interrupt_request_o = on_line && sent_request_i;
  assign cpu_uabi_o              = on_line ? sent_unit_i : 8'd0;
  assign cpu_uabi_parity_o       = on_line && ~^sent_unit_i;
  assign cpu_channel_available_o = on_line;

  // Resets, and the Start I/O that follows that of an automatic restart
  wire restarts      = panel_test_i && panel_auto_restart_i && console_time_clock_step_i &&
                       !log_stop_i;
  wire starts_again  = restart_due_q && !restarts && !resetting_i;
  wire diagnose_ends = was_diagnosed_q && !diagnose_select_channel_i;

  assign resets_o = (on_line ? was_test_q : panel_reset_i || restarts) || diagnose_ends;

  // The buttons
  wire is_pressed = panel_start_io_i || panel_test_io_i || panel_halt_io_i ||
                    panel_clear_interrupt_i;
  wire listens    = operation_q == PANEL_IDLE && !pressed_q && !panel_auto_restart_i;

  always @(posedge clk_i) begin
    if (reset_i) begin
      operation_q      <= PANEL_IDLE;
      condition_code_q <= 2'd0;
      pressed_q        <= 1'b0;
      restart_due_q    <= 1'b0;
      was_test_q       <= 1'b0;
      was_diagnosed_q  <= 1'b0;
    end else if (tick_enable_i) begin
      if (on_line || clear_i || sent_release_i) begin
        operation_q <= PANEL_IDLE;
      end else if (starts_again) begin
        operation_q <= PANEL_START_IO;
      end else if (listens) begin
        if (panel_start_io_i)                               operation_q <= PANEL_START_IO;
        else if (panel_test_io_i)                           operation_q <= PANEL_TEST_IO;
        else if (panel_halt_io_i)                           operation_q <= PANEL_HALT_IO;
        else if (panel_clear_interrupt_i && sent_request_i) operation_q <= PANEL_CLEAR_INTERRUPT;
      end

      if (panel_test_i && sent_release_i && is_instruction) condition_code_q <= sent_code_i;

      pressed_q       <= is_pressed;
      restart_due_q   <= latch(restart_due_q, restarts, starts_again);
      was_test_q      <= panel_test_i;
      was_diagnosed_q <= diagnose_select_channel_i;
    end
  end
endmodule

`default_nettype wire
