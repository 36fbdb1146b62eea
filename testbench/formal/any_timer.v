// Stands in for chan360_timer in the proofs about an interface. A delay of LONG_NS or more takes
// any number of ticks from two on, so what is proved holds for the true number too, and the prover
// need not count to four million. Shorter delays are exact.
`default_nettype none

module chan360_timer #(
  parameter integer NS      = 100,
  parameter integer TICK_NS = 25
) (
  input  wire clk_i,
  input  wire reset_i,
  input  wire tick_enable_i,
  input  wire start_i,
  output wire running_o,
  output wire ending_o
);
  localparam integer LONG_NS = `LONG_NS;

  generate
    if (NS < LONG_NS) begin : g_exact
      exact_timer #(.NS(NS), .TICK_NS(TICK_NS)) u_timer (
        .clk_i(clk_i), .reset_i(reset_i), .tick_enable_i(tick_enable_i),
        .start_i(start_i), .running_o(running_o), .ending_o(ending_o)
      );
    end else begin : g_any
      (* anyseq *) wire nearly_over;

      reg running_q;
      reg ending_q;

      assign running_o = running_q;
      assign ending_o  = ending_q;

      always @(posedge clk_i) begin
        if (reset_i) begin
          running_q <= 1'b0;
          ending_q  <= 1'b0;
        end else if (tick_enable_i) begin
          running_q <= start_i || (running_q && !ending_q);
          ending_q  <= !start_i && running_q && !ending_q && nearly_over;
        end
      end
    end
  endgenerate
endmodule

`default_nettype wire
