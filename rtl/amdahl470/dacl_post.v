// The DACL's last section. It holds the result of an access until the channel's entry comes by,
// while the section before it goes on with another channel.
//
// Output is fetched ahead, so its refusal counts only when the unit reaches that byte. After refused
// input, what is left in the buffer is thrown away.
`default_nettype none
`include "bundles.vh"

module amdahl470_dacl_post (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        cycle_enable_i,  // this clock ends a cycle

  input  wire [`SCS] entry_i,         // from its place
  input  wire        finished_i,      // from dacl
  input  wire [0:3]  channel_i,
  input  wire [0:3]  bytes_i,
  input  wire        crossed_i,
  input  wire [0:1]  refusal_i,
  input  wire [0:10] causes_i,

  output reg  [`SCS] entry_o,
  output wire        due_o,           // a result awaits its channel
  output wire [0:3]  channel_o        // which one
);
  `include "codes.vh"
  `include "logic.vh"

  reg        due_q;
  reg [0:3]  channel_q;
  reg [0:3]  bytes_q;    // how many were moved; none if storage refused
  reg        crossed_q;  // they were the last of an IDAW's block
  reg [0:1]  refusal_q;  // what storage said
  reg [0:10] causes_q;   // of any machine check

  assign due_o     = due_q;
  assign channel_o = channel_q;

  wire posts = due_q && channel_q == entry_i[`SCS_CHANNEL];

  always @* begin
    entry_o = entry_i;
    if (posts) begin
      entry_o[`SCS_DACLP]   = entry_i[`SCS_DACLP] + {2'd0, bytes_q};
      entry_o[`SCS_CROSSED] = crossed_q;
      entry_o[`SCS_CAUSES]  = with_causes(entry_i[`SCS_CAUSES], causes_q);
      if (is_output(entry_i)) begin
        entry_o[`SCS_REFUSAL] = refusal_q;
      end else if (bytes_q == 4'd0) begin
        entry_o[`SCS_DACLP]            = entry_i[`SCS_CICLP];
        entry_o[`SCS_PROGRAM_CHECK]    = refusal_q == REFUSAL_INVALID;
        entry_o[`SCS_PROTECTION_CHECK] = refusal_q == REFUSAL_PROTECTED;
      end
    end
  end

  always @(posedge clk_i) begin
    if (reset_i) begin
      due_q     <= 1'b0;
      channel_q <= 4'd0;
      bytes_q   <= 4'd0;
      crossed_q <= 1'b0;
      refusal_q <= REFUSAL_NONE;
      causes_q  <= NO_CAUSE;
    end else if (cycle_enable_i && finished_i) begin
      due_q     <= 1'b1;
      channel_q <= channel_i;
      bytes_q   <= bytes_i;
      crossed_q <= crossed_i;
      refusal_q <= refusal_i;
      causes_q  <= causes_i;
    end else if (cycle_enable_i && posts) begin
      due_q <= 1'b0;
    end
  end
endmodule

`default_nettype wire
