// Power-on, system reset and IPL each clear the stores, at a subchannel a tick. Until that is done
// every unit but this one and the IPL controls is held clear, and operational out is down.
`default_nettype none

module amdahl470_machine_reset (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        system_reset_i,  // from the CPU
  input  wire        initial_program_load_i,

  output wire        clearing_o,      // the stores are being cleared
  output wire [0:10] address_o,       // the subchannel and the word that are next
  output wire        clear_o          // the other units clear at this clock edge
);
  `include "codes.vh"

  reg        clearing_q;
  reg [0:10] address_q;

  wire is_asked = system_reset_i || initial_program_load_i;
  wire goes_on  = clearing_q && address_q != LAST_SUBCHANNEL;

  assign clearing_o = clearing_q;
  assign address_o  = address_q;
  assign clear_o    = reset_i || (tick_enable_i && (clearing_q || is_asked));

  always @(posedge clk_i) begin
    if (reset_i) begin
      clearing_q <= 1'b1;
      address_q  <= 11'd0;
    end else if (tick_enable_i) begin
      clearing_q <= is_asked || goes_on;
      address_q  <= goes_on && !is_asked ? address_q + 11'd1 : 11'd0;
    end
  end
endmodule

`default_nettype wire
