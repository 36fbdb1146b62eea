// The C-Unit of the Amdahl 470V/5-I: sixteen channels that share one set of control logic. Its twin
// is c_model/amdahl470, and docs/470.md describes both. `chan360 signals 470-block` gives the meaning
// of every port.
//
// A port that each channel has is a vector, with channel 0 most significant. Tie low the inputs of
// a channel that is not installed. The paths to the CPU and to storage are those of docs/ports.md.
`default_nettype none
`include "bundles.vh"

module amdahl470 #(
  parameter integer TICK_NS = 25  // 10, 20 or 25
) (
  input  wire         clk_i,
  input  wire         reset_i,
  input  wire         tick_enable_i,

  // Jumpers and switches, for each channel
  input  wire [0:15]  real_timers_i,
  input  wire [0:31]  channel_type_i,
  input  wire [0:63]  pool_origin_i,
  input  wire [0:47]  pool_groups_i,
  input  wire [0:15]  shared_subchannels_i,
  input  wire [0:15]  two_byte_interface_i,
  input  wire [0:15]  panel_log_on_machine_check_i,

  // The CPU
  input  wire [0:15]  select_channel_i,
  input  wire [0:15]  interrupt_response_i,
  output wire [0:15]  interrupt_request_o,
  input  wire         start_io_i,
  input  wire         test_io_i,
  input  wire         halt_io_i,
  input  wire         test_channel_i,
  input  wire         store_channel_id_i,
  input  wire         initial_program_load_i,
  input  wire         system_reset_i,
  input  wire [0:7]   uabo_i,
  input  wire         uabo_parity_i,
  output wire         release_o,
  output wire [0:1]   condition_code_o,
  output wire [0:7]   uabi_o,
  output wire         uabi_parity_o,
  output wire         channel_available_o,

  // Storage
  output wire         storage_request_o,
  input  wire         bcu_response_i,
  output wire         address_valid_o,
  output wire [0:20]  sab_o,
  output wire [0:2]   sab_parity_o,
  output wire [0:3]   key_o,
  output wire         key_parity_o,
  output wire [0:7]   marks_o,
  output wire         marks_parity_o,
  output wire         store_o,
  input  wire         data_request_i,
  output wire [0:63]  sbi_o,
  output wire [0:7]   sbi_parity_o,
  input  wire         accept_i,
  input  wire         advance_i,
  input  wire [0:63]  sbo_i,
  input  wire [0:7]   sbo_parity_i,
  input  wire         address_check_i,
  input  wire         invalid_address_i,
  input  wire         protection_check_i,
  input  wire         data_check_i,
  input  wire         error_sample_i,

  // The interfaces
  output wire [0:15]  operational_out_o,
  output wire [0:15]  select_out_o,
  output wire [0:15]  hold_out_o,
  output wire [0:15]  address_out_o,
  output wire [0:15]  command_out_o,
  output wire [0:15]  service_out_o,
  output wire [0:15]  suppress_out_o,
  output wire [0:127] bus_out_o,
  output wire [0:15]  bus_out_parity_o,
  input  wire [0:15]  operational_in_i,
  input  wire [0:15]  select_in_i,
  input  wire [0:15]  address_in_i,
  input  wire [0:15]  status_in_i,
  input  wire [0:15]  service_in_i,
  input  wire [0:15]  request_in_i,
  input  wire [0:15]  disconnect_in_i,
  input  wire [0:127] bus_in_i,
  input  wire [0:15]  bus_in_parity_i,

  // Their bus extensions
  output wire [0:15]  mark_0_out_o,
  output wire [0:15]  mark_1_out_o,
  output wire [0:15]  mark_out_parity_o,
  output wire [0:127] bus_1_out_o,
  output wire [0:15]  bus_1_out_parity_o,
  input  wire [0:15]  mark_0_in_i,
  input  wire [0:15]  mark_1_in_i,
  input  wire [0:15]  mark_in_parity_i,
  input  wire [0:127] bus_1_in_i,
  input  wire [0:15]  bus_1_in_parity_i
);
  `include "codes.vh"
  `include "logic.vh"

  `include "nets.vh"
  `include "frame.vh"
  `include "data_flow.vh"
  `include "control.vh"

  assign hold_out_o          = select_out_o;
  assign mark_out_parity_o   = mark_1_out_o;
  assign uabi_parity_o       = ~^uabi_o;
  assign channel_available_o = 1'b1;

  // Storage reports bad parity itself, and no Model 91 is served.
  wire unused_inputs = ^{sbo_parity_i, error_sample_i};
endmodule

`default_nettype wire
