// The Model 40's channel with its type tied, and its other ports gathered for around_2040.v. It has
// the slowest tick, since a whole microinstruction must settle in one.
`default_nettype none

module tied_2040 #(
  parameter [0:1] CHANNEL_TYPE = 2'd0
) (
  input  wire         clk_i,
  input  wire [0:150] in_i,
  output wire [0:144] out_o
);
  ibm2040 #(.TICK_NS(50)) u_channel (
    .clk_i(clk_i), .channel_type_i(CHANNEL_TYPE),

    .reset_i(in_i[0]), .tick_enable_i(in_i[1]), .channel_address_i(in_i[2:5]),
    .real_timers_i(in_i[6]), .manual_timing_i(in_i[7]), .select_channel_i(in_i[8]),
    .start_io_i(in_i[9]), .test_io_i(in_i[10]), .halt_io_i(in_i[11]), .test_channel_i(in_i[12]),
    .initial_program_load_i(in_i[13]), .system_reset_i(in_i[14]), .interrupt_response_i(in_i[15]),
    .uabo_i(in_i[16:23]), .uabo_parity_i(in_i[24]), .bcu_response_i(in_i[25]),
    .data_request_i(in_i[26]), .accept_i(in_i[27]), .advance_i(in_i[28]), .sbo_i(in_i[29:92]),
    .sbo_parity_i(in_i[93:100]), .address_check_i(in_i[101]), .invalid_address_i(in_i[102]),
    .protection_check_i(in_i[103]), .data_check_i(in_i[104]), .error_sample_i(in_i[105]),
    .operational_in_i(in_i[106]), .select_in_i(in_i[107]), .address_in_i(in_i[108]),
    .status_in_i(in_i[109]), .service_in_i(in_i[110]), .request_in_i(in_i[111]),
    .bus_in_i(in_i[112:119]), .bus_in_parity_i(in_i[120]), .data_flow_hold_i(in_i[121]),
    .panel_log_on_machine_check_i(in_i[122]), .panel_stop_on_ros_i(in_i[123]),
    .panel_ros_address_i(in_i[124:135]), .panel_test_i(in_i[136]),
    .panel_unit_address_i(in_i[137:144]), .panel_request_in_i(in_i[145]),
    .panel_select_in_i(in_i[146]), .panel_operational_in_i(in_i[147]),
    .panel_address_in_i(in_i[148]), .panel_status_in_i(in_i[149]), .panel_service_in_i(in_i[150]),

    .release_o(out_o[0]), .condition_code_o(out_o[1:2]), .interrupt_request_o(out_o[3]),
    .uabi_o(out_o[4:11]), .uabi_parity_o(out_o[12]), .channel_available_o(out_o[13]),
    .storage_request_o(out_o[14]), .address_valid_o(out_o[15]), .sab_o(out_o[16:36]),
    .sab_parity_o(out_o[37:39]), .key_o(out_o[40:43]), .key_parity_o(out_o[44]),
    .marks_o(out_o[45:52]), .marks_parity_o(out_o[53]), .store_o(out_o[54]), .sbi_o(out_o[55:118]),
    .sbi_parity_o(out_o[119:126]), .operational_out_o(out_o[127]), .select_out_o(out_o[128]),
    .hold_out_o(out_o[129]), .address_out_o(out_o[130]), .command_out_o(out_o[131]),
    .service_out_o(out_o[132]), .suppress_out_o(out_o[133]), .bus_out_o(out_o[134:141]),
    .bus_out_parity_o(out_o[142]), .data_flow_request_o(out_o[143]),
    .data_flow_borrowed_o(out_o[144])
  );
endmodule

`default_nettype wire
