// Chooses what a port sees of its interface: the cables, or a stand-in for a control unit, for the
// panel or the diagnose instruction ("Simulate I/O").
//
// The stand-in answers to any address, and takes one operation at a time. Its register keeps the
// last byte written and gives every byte read, and it ends when it is stopped. It multiplexes
// unless select out holds it.
`default_nettype none

module ibm2870_simulated_unit #(
  parameter integer TICK_NS = 25,
  parameter [0:2]   PORT    = 3'd0  // 0 is the multiplex port, 1 to 4 a selector subchannel
) (
  input  wire       clk_i,
  input  wire       reset_i,
  input  wire       tick_enable_i,

  input  wire       power_on_reset_i,           // from the host
  input  wire       diagnose_select_channel_i,  // from the CPU
  input  wire       diagnose_reverse_data_parity_i,
  input  wire       diagnose_block_storage_data_check_i,
  input  wire       cable_operational_in_i,     // from the interface
  input  wire       cable_select_in_i,
  input  wire       cable_address_in_i,
  input  wire       cable_status_in_i,
  input  wire       cable_service_in_i,
  input  wire       cable_request_in_i,
  input  wire [0:7] cable_bus_in_i,
  input  wire       cable_bus_in_parity_i,
  input  wire       cable_disconnect_in_i,
  input  wire       panel_test_i,               // from the panel
  input  wire       panel_simulate_interface_i,
  input  wire       hushing_i,                  // from tags
  input  wire       operational_out_i,
  input  wire [0:4] tag_step_i,
  input  wire       tag_select_out_i,
  input  wire       tag_service_out_i,
  input  wire       tag_command_out_i,
  input  wire       tag_address_out_i,
  input  wire [0:7] bus_out_i,

  output wire       on_o,                       // the interface is simulated
  output wire       operational_in_o,           // the in lines, as the port sees them
  output wire       select_in_o,
  output wire       address_in_o,
  output wire       status_in_o,
  output wire       service_in_o,
  output wire       request_in_o,
  output wire       disconnect_in_o,
  output wire [0:7] bus_in_o,
  output wire       bus_in_parity_o
);
  `include "codes.vh"
  `include "delays.vh"

  localparam [0:3] UNIT_IDLE           = 4'd0;
  localparam [0:3] UNIT_PASSING        = 4'd1;
  localparam [0:3] UNIT_SELECTED       = 4'd2;  // operational in is up from here on
  localparam [0:3] UNIT_ADDRESS        = 4'd3;
  localparam [0:3] UNIT_COMMANDED      = 4'd4;
  localparam [0:3] UNIT_INITIAL_STATUS = 4'd5;
  localparam [0:3] UNIT_PAUSE          = 4'd6;
  localparam [0:3] UNIT_SERVICE        = 4'd7;
  localparam [0:3] UNIT_ENDING_STATUS  = 4'd8;
  localparam [0:3] UNIT_FINISHED       = 4'd9;

  // The step that begins the wait for the next byte, and how long that is.
  localparam [0:3]   PACED_STEP = PORT == MULTIPLEX ? UNIT_SELECTED : UNIT_SERVICE;
  localparam integer PACE_NS    = PORT == MULTIPLEX ? SIMULATED_REQUEST_NS :
                                  PORT == SSC_4     ? SLOW_BYTE_NS         : BYTE_NS;

  reg       on_q;
  reg [0:3] step_q;       // where the simulated unit is
  reg [0:7] unit_q;       // the address that it answers to
  reg [0:7] value_q;      // simulate I/O register: the last byte written
  reg       commanded_q;  // the channel began this connection
  reg       working_q;    // the unit has an operation
  reg       write_q;      // whose data goes out
  reg       stopped_q;    // and which has been stopped

  assign on_o = on_q;

  reg [0:3] step_d;

  wire pace_running, unused_pace_ending;

  chan360_timer #(.NS(PACE_NS), .TICK_NS(TICK_NS)) pace (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (step_d == PACED_STEP && step_q != PACED_STEP),
    .running_o(pace_running),
    .ending_o (unused_pace_ending)
  );

  // The in lines
  wire is_due     = working_q && !pace_running;
  wire has_status = step_q == UNIT_INITIAL_STATUS || step_q == UNIT_ENDING_STATUS;
  wire requests   = step_q == UNIT_IDLE && is_due && !(stopped_q && hushing_i);
  wire reverses   = step_q == UNIT_SERVICE && diagnose_select_channel_i &&
                    diagnose_reverse_data_parity_i && !diagnose_block_storage_data_check_i;

  reg [0:7] own_byte;

  always @* begin
    case (step_q)
      UNIT_ADDRESS:       own_byte = unit_q;
      UNIT_SERVICE:       own_byte = write_q ? 8'd0 : value_q;
      UNIT_ENDING_STATUS: own_byte = CHANNEL_END | DEVICE_END;
      default:            own_byte = 8'd0;
    endcase
  end

  assign operational_in_o = on_q ? step_q >= UNIT_SELECTED : cable_operational_in_i;
  assign select_in_o      = on_q ? step_q == UNIT_PASSING : cable_select_in_i;
  assign address_in_o     = on_q ? step_q == UNIT_ADDRESS : cable_address_in_i;
  assign status_in_o      = on_q ? has_status : cable_status_in_i;
  assign service_in_o     = on_q ? step_q == UNIT_SERVICE : cable_service_in_i;
  assign request_in_o     = on_q ? requests : cable_request_in_i;
  assign bus_in_o         = on_q ? own_byte : cable_bus_in_i;
  assign bus_in_parity_o  = on_q ? (~^own_byte) != reverses : cable_bus_in_parity_i;
  assign disconnect_in_o  = !on_q && cable_disconnect_in_i;

  // The sequence
  wire is_reset    = !on_q || !operational_out_i;
  wire is_halted   = tag_step_i == TAGS_HALT && !tag_select_out_i;
  wire is_running  = !is_reset && !is_halted;
  wire is_answered = tag_service_out_i || tag_command_out_i;
  wire is_wanted   = tag_address_out_i || is_due;

  wire [0:3] offer         = stopped_q ? UNIT_ENDING_STATUS : UNIT_SERVICE;
  wire [0:3] after_command = commanded_q ? UNIT_INITIAL_STATUS : offer;

  always @* begin
    step_d = step_q;
    case (step_q)
      UNIT_IDLE:           if (tag_select_out_i) step_d = is_wanted ? UNIT_SELECTED : UNIT_PASSING;
      UNIT_SELECTED:       if (!tag_address_out_i) step_d = UNIT_ADDRESS;
      UNIT_ADDRESS:        if (tag_command_out_i) step_d = UNIT_COMMANDED;
      UNIT_COMMANDED:      if (!tag_command_out_i) step_d = after_command;
      UNIT_INITIAL_STATUS: if (is_answered) step_d = UNIT_PAUSE;
      UNIT_SERVICE:        if (is_answered) step_d = UNIT_PAUSE;
      UNIT_ENDING_STATUS:  if (is_answered) step_d = UNIT_FINISHED;
      UNIT_PAUSE: begin
        if (!tag_select_out_i)           step_d = UNIT_IDLE;
        else if (!is_answered && is_due) step_d = offer;
      end
      default:             if (!tag_select_out_i) step_d = UNIT_IDLE;
    endcase
    if (!is_running) step_d = UNIT_IDLE;
  end

  wire is_asked_for = panel_test_i ? panel_simulate_interface_i : diagnose_select_channel_i;
  wire is_selected  = step_q == UNIT_IDLE && step_d == UNIT_SELECTED;
  wire has_command  = step_q == UNIT_ADDRESS && step_d == UNIT_COMMANDED && commanded_q &&
                      bus_out_i != COMMAND_TEST_IO;
  wire takes_byte   = is_running && step_q == UNIT_SERVICE && write_q && tag_service_out_i;

  always @(posedge clk_i) begin
    if (reset_i) begin
      on_q        <= 1'b0;
      step_q      <= UNIT_IDLE;
      unit_q      <= 8'd0;
      commanded_q <= 1'b0;
      working_q   <= 1'b0;
      write_q     <= 1'b0;
      stopped_q   <= 1'b0;
    end else if (tick_enable_i) begin
      step_q <= step_d;

      if (tag_step_i == TAGS_IDLE) on_q <= is_asked_for;

      if (is_reset) begin
        working_q <= 1'b0;
      end else if (is_halted) begin
        stopped_q <= 1'b1;
      end else if (is_selected) begin
        commanded_q <= tag_address_out_i;
        if (tag_address_out_i) unit_q <= bus_out_i;
      end else if (has_command) begin
        working_q <= 1'b1;
        stopped_q <= 1'b0;
        write_q   <= bus_out_i[7];
      end else if (step_q == UNIT_SERVICE) begin
        stopped_q <= tag_command_out_i;
      end else if (step_q == UNIT_ENDING_STATUS && tag_service_out_i) begin
        working_q <= 1'b0;
      end
    end
  end

  // Only power-on clears the simulate I/O register.
  always @(posedge clk_i) begin
    if (power_on_reset_i)                             value_q <= 8'd0;
    else if (!reset_i && tick_enable_i && takes_byte) value_q <= bus_out_i;
  end
endmodule

`default_nettype wire
