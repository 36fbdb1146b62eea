// The address of the device being served, taken from the CPU or from a unit that answers a poll,
// and a comparator against each ("Unit Address Register").
`default_nettype none

module ibm2860_unit_address (
  input  wire         clk_i,
  input  wire         reset_i,
  input  wire         tick_enable_i,

  input  wire [0:7]   uabo_i,         // from the CPU
  input  wire         uabo_parity_i,
  input  wire         address_in_i,   // from the interface
  input  wire [8:103] pulses_i,       // from clock
  input  wire [0:7]   bus_in_byte_i,  // from bus_in_latches
  input  wire         bus_in_byte_parity_i,
  input  wire         accepted_i,     // from instruction
  input  wire         ipl_start_i,    // from ipl

  output wire [0:7]   value_o,
  output wire         parity_o,
  output wire         matches_bus_in_o,  // bus in holds this address, parity too
  output wire         matches_uabo_o     // the CPU names this device
);
  `include "codes.vh"
  `include "logic.vh"

  reg [0:7] value_q;   // the device being served
  reg       parity_q;  // its parity

  assign value_o  = value_q;
  assign parity_o = parity_q;

  assign matches_bus_in_o = {value_q, parity_q} == {bus_in_byte_i, bus_in_byte_parity_i};
  assign matches_uabo_o   = {value_q, parity_q} == {uabo_i, uabo_parity_i};

  wire polled = rises(pulses_i, ROUTINE_POLL, T2) && address_in_i;

  always @(posedge clk_i) begin
    if (reset_i) begin
      value_q  <= 8'd0;
      parity_q <= 1'b1;
    end else if (tick_enable_i) begin
      if (accepted_i || ipl_start_i) begin
        value_q  <= uabo_i;
        parity_q <= uabo_parity_i;
      end else if (polled) begin
        value_q  <= bus_in_byte_i;
        parity_q <= bus_in_byte_parity_i;
      end
    end
  end
endmodule

`default_nettype wire
