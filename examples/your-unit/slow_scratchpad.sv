// The scratchpad with a fault: the drivers of bus in are 150 ns slower than those of the tags.
module slow_scratchpad #(
  parameter integer TICK_NS = 25
) (
  input  wire       clk, reset,
  input  wire [7:0] address,
  input  wire       operational_out, select_out, hold_out, suppress_out,
  input  wire       address_out, command_out, service_out,
  input  wire [7:0] bus_out,
  input  wire       bus_out_parity,
  output wire       operational_in, select_in, request_in,
  output wire       address_in, status_in, service_in,
  output wire [7:0] bus_in,
  output wire       bus_in_parity
);
  localparam integer LAG_NS    = 150;
  localparam integer LAG_TICKS = (LAG_NS + TICK_NS - 1) / TICK_NS;
  localparam integer LINES     = 9;

  wire [7:0] early_bus;
  wire       early_parity;

  reg [LINES*LAG_TICKS-1:0] lag_q;

  always @(posedge clk) begin
    if (reset) lag_q <= {LINES * LAG_TICKS{1'b0}};
    else       lag_q <= {early_bus, early_parity, lag_q[LINES*LAG_TICKS-1:LINES]};
  end

  assign {bus_in, bus_in_parity} = lag_q[LINES-1:0];

  scratchpad u_scratchpad (.bus_in(early_bus), .bus_in_parity(early_parity), .*);
endmodule
