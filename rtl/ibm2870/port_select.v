// Gates one port's lines to the main channel.
`default_nettype none

module ibm2870_port_select #(
  parameter integer WIDTH = 8
) (
  input  wire [0:2]         port_i,   // 0 is the multiplex port, 1 to 4 a selector subchannel
  input  wire [0:5*WIDTH-1] lines_i,  // those of all five, with port 0's leftmost
  output reg  [0:WIDTH-1]   lines_o   // those of the one
);
  `include "codes.vh"

  always @* begin
    case (port_i)
      SSC_1:   lines_o = lines_i[SSC_1*WIDTH +: WIDTH];
      SSC_2:   lines_o = lines_i[SSC_2*WIDTH +: WIDTH];
      SSC_3:   lines_o = lines_i[SSC_3*WIDTH +: WIDTH];
      SSC_4:   lines_o = lines_i[SSC_4*WIDTH +: WIDTH];
      default: lines_o = lines_i[MULTIPLEX*WIDTH +: WIDTH];
    endcase
  end
endmodule

`default_nettype wire
