// The handshake with the bus control unit (BCU), one cycle at a time, for a channel whose own is
// not documented. A cycle begins when one is wanted and the port is not busy, and its order must be
// steady until it is done. Its outcome stands until the next begins; taken_i frees the port for that.
`default_nettype none

module chan360_storage_port #(
  parameter integer TICK_NS = 25
) (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        wanted_i,
  input  wire        taken_i,
  input  wire [0:20] order_address_i,     // the number of a doubleword
  input  wire [0:3]  order_key_i,
  input  wire [0:7]  order_marks_i,       // the bytes to store; none for a fetch
  input  wire [0:63] order_data_i,

  output wire        busy_o,
  output wire        done_o,              // the cycle is over
  output wire [0:63] word_o,              // the doubleword that was fetched
  output wire        invalid_address_o,   // storage has no such location
  output wire        protection_check_o,  // storage refused the key
  output wire        address_check_o,     // storage saw bad parity on address, key or marks
  output wire        data_check_o,        // or in the data that it fetched

  input  wire        bcu_response_i,      // from the BCU
  input  wire        data_request_i,
  input  wire        accept_i,
  input  wire        advance_i,
  input  wire [0:63] sbo_i,
  input  wire        invalid_address_i,
  input  wire        protection_check_i,
  input  wire        address_check_i,
  input  wire        data_check_i,

  output wire        storage_request_o,   // to the BCU
  output wire        address_valid_o,
  output wire [0:20] sab_o,
  output wire [0:2]  sab_parity_o,
  output wire [0:3]  key_o,
  output wire        key_parity_o,
  output wire [0:7]  marks_o,
  output wire        marks_parity_o,
  output wire        store_o,
  output wire [0:63] sbi_o,
  output wire [0:7]  sbi_parity_o
);
  `include "shared_logic.vh"

  localparam integer ADDRESS_VALID_NS = 150;
  localparam integer ADVANCE_NS       = 250 - TICK_NS;  // from the advance pulse to its data
  localparam integer DATA_CHECK_NS    = 200;            // and on to the data check

  reg        busy_q;       // from the beginning of a cycle until its outcome is taken
  reg        request_q;    // the cycle has yet to be accepted
  reg        addressed_q;  // it has the buses
  reg        accepted_q;   // accepted, and no advance pulse yet
  reg        done_q;
  reg [0:63] word_q;
  reg        invalid_address_q;
  reg        protection_check_q;
  reg        address_check_q;
  reg        data_check_q;

  assign busy_o             = busy_q;
  assign done_o             = done_q;
  assign word_o             = word_q;
  assign invalid_address_o  = invalid_address_q;
  assign protection_check_o = protection_check_q;
  assign address_check_o    = address_check_q;
  assign data_check_o       = data_check_q;

  // The port makes the parity of what it stores, so a store is done with its advance pulse.
  wire is_store  = |order_marks_i;
  wire begins    = wanted_i && !busy_q;
  wire accepting = request_q && addressed_q && accept_i && data_request_i;
  wire advancing = accepted_q && advance_i;
  wire stored    = advancing && is_store;
  wire is_freed  = done_q && taken_i;

  wire address_settling, unused_address_delay_ending;

  chan360_timer #(.NS(ADDRESS_VALID_NS), .TICK_NS(TICK_NS)) address_delay (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (!bcu_response_i),
    .running_o(address_settling),
    .ending_o (unused_address_delay_ending)
  );

  wire unused_advance_delay_running, has_data;

  chan360_timer #(.NS(ADVANCE_NS), .TICK_NS(TICK_NS)) advance_delay (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (advancing && !stored),
    .running_o(unused_advance_delay_running),
    .ending_o (has_data)
  );

  wire is_checking, is_checked;

  chan360_timer #(.NS(DATA_CHECK_NS), .TICK_NS(TICK_NS)) check_delay (
    .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
    .start_i  (has_data),
    .running_o(is_checking),
    .ending_o (is_checked)
  );

  always @(posedge clk_i) begin
    if (reset_i) begin
      busy_q             <= 1'b0;
      request_q          <= 1'b0;
      addressed_q        <= 1'b0;
      accepted_q         <= 1'b0;
      done_q             <= 1'b0;
      word_q             <= 64'd0;
      invalid_address_q  <= 1'b0;
      protection_check_q <= 1'b0;
      address_check_q    <= 1'b0;
      data_check_q       <= 1'b0;
    end else if (tick_enable_i) begin
      busy_q      <= latch(busy_q, begins, is_freed);
      request_q   <= latch(request_q, begins, accepting);
      addressed_q <= latch(addressed_q, request_q && bcu_response_i,
                           !bcu_response_i && !data_request_i);
      accepted_q  <= latch(accepted_q, accepting, advancing);
      done_q      <= latch(done_q, stored || is_checked, is_freed);

      if (has_data) word_q <= sbo_i;

      invalid_address_q  <= latch(invalid_address_q, advancing && invalid_address_i, begins);
      protection_check_q <= latch(protection_check_q, advancing && protection_check_i, begins);
      address_check_q    <= latch(address_check_q, advancing && address_check_i, begins);
      data_check_q       <= latch(data_check_q, is_checking && data_check_i, begins);
    end
  end

  // Between cycles the buses are all zeros, parity too, so that several channels can be ORed.
  wire gates_address = bcu_response_i && (request_q || addressed_q);
  wire gates_data    = data_request_i && addressed_q;

  assign storage_request_o = request_q && !data_request_i;
  assign address_valid_o   = gates_address && addressed_q && !address_settling;
  assign sab_o             = gates_address ? order_address_i : 21'd0;
  assign sab_parity_o      = gates_address ? address_parity({order_address_i, 3'd0}) : 3'd0;
  assign key_o             = gates_address ? order_key_i : 4'd0;
  assign key_parity_o      = gates_address && ~^order_key_i;
  assign marks_o           = gates_address ? order_marks_i : 8'd0;
  assign marks_parity_o    = gates_address && ~^order_marks_i;
  assign store_o           = gates_address && is_store;
  assign sbi_o             = gates_data && is_store ? order_data_i : 64'd0;

  genvar lane;
  generate
    for (lane = 0; lane < 8; lane = lane + 1) begin : g_lane
      assign sbi_parity_o[lane] = gates_data && ~^sbi_o[8*lane +: 8];
    end
  endgenerate
endmodule

`default_nettype wire
