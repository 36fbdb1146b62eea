// For the Model 40's channel what between_registers.v is for the 2860.
`default_nettype none

module around_2040 (
  input  wire clk_i,
  input  wire serial_i,
  input  wire load_i,
  output wire serial_o
);
  localparam integer INPUTS  = 151;
  localparam integer OUTPUTS = 145;

  reg  [0:INPUTS-1]  in_q;
  wire [0:OUTPUTS-1] out;
  reg  [0:OUTPUTS-1] out_q;
  reg  [0:OUTPUTS-1] shifted_q;

  assign serial_o = shifted_q[0];

  always @(posedge clk_i) begin
    in_q      <= {in_q[1:INPUTS-1], serial_i};
    out_q     <= out;
    shifted_q <= load_i ? out_q : shifted_q << 1;
  end

  (* keep_hierarchy *) tied_2040 u_channel (.clk_i(clk_i), .in_i(in_q), .out_o(out));
endmodule

`default_nettype wire
