// The command address register, which points 8 bytes past the CCW in force. CCWs lie on doubleword
// boundaries, so it has no bits 21-23. Every address from storage reaches it through the adder.
`default_nettype none

module ibm2860_command_address (
  input  wire         clk_i,
  input  wire         reset_i,
  input  wire         tick_enable_i,

  input  wire [8:103] pulses_i,           // from clock
  input  wire [0:20]  sum_i,              // from adder
  input  wire [0:2]   sum_parity_i,
  input  wire         to_command_address_i,
  input  wire         clear_registers_i,  // from selection
  input  wire         force_ccw_i,        // from ipl
  input  wire         flt_retry_i,        // from flt
  input  wire         flt_redirecting_i,

  output wire [0:2]   parity_o,
  output wire [0:23]  value_o  // the address of the next CCW
);
  `include "codes.vh"
  `include "logic.vh"

  localparam [0:23] IPL_ADDRESS       = 24'h000008;  // as if the forced CCW lay at location 0
  localparam [0:23] FLT_RETRY_ADDRESS = 24'h000080;  // the fault-locating-test feed's backspace
  localparam [0:23] FLT_READ_ADDRESS  = 24'h000088;  // and its read of the next block

  reg [0:20] doubleword_q;  // bits 0-20 of the command address
  reg [0:2]  parity_q;      // their parity

  assign parity_o = parity_q;

  assign value_o = {doubleword_q, 3'd0};

  wire [0:23] flt_address = flt_retry_i ? FLT_RETRY_ADDRESS : FLT_READ_ADDRESS;

  wire redirect = rises(pulses_i, ROUTINE_ENDING, T5) && flt_redirecting_i;

  always @(posedge clk_i) begin
    if (reset_i) begin
      doubleword_q <= 21'd0;
      parity_q     <= ZERO_ADDRESS_PARITY;
    end else if (tick_enable_i) begin
      if (clear_registers_i) begin
        doubleword_q <= 21'd0;
        parity_q     <= ZERO_ADDRESS_PARITY;
      end else if (force_ccw_i) begin
        doubleword_q <= IPL_ADDRESS[0:20];
        parity_q     <= address_parity(IPL_ADDRESS);
      end else if (redirect) begin
        doubleword_q <= flt_address[0:20];
        parity_q     <= address_parity(flt_address);
      end else if (to_command_address_i) begin
        doubleword_q <= sum_i[0:20];
        parity_q     <= sum_parity_i;
      end
    end
  end
endmodule

`default_nettype wire
