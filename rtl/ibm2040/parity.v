// The parity bits of T0, T1, the flags, W0 and the interface register ("Channel Check Indicators").
// Each is made in one tick and tested in the next, unless its register may have been loaded
// between them. An error is a channel control check of the connected unit's operation.
`default_nettype none

module ibm2040_parity (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        selector_i,   // from machine_reset
  input  wire [0:7]  step_i,       // from sequencer
  input  wire        loaded_i,     // from priority
  input  wire        done_i,       // from access
  input  wire [0:4]  order_i,
  input  wire [0:4]  signal_i,
  input  wire [0:3]  sets_i,
  input  wire [0:15] t_i,          // from subchannel
  input  wire [0:7]  flags_i,
  input  wire        cck_i,        // from checks
  input  wire [0:7]  w0_i,         // from buffer
  input  wire        w0_full_i,
  input  wire        gives_i,
  input  wire        any_tag_i,    // from receiver
  input  wire        out_error_i,
  input  wire [0:7]  bus_out_i,    // from tags
  input  wire        answering_i,
  input  wire        is_open_i,    // from connection
  input  wire        in_reset_i,

  output wire [0:4]  causes_o,     // which registers have caused the channel control check
  output wire        log_due_o,    // that, or one for two out tags, has yet to be logged
  output wire [0:4]  errors_o      // which have even parity now
);
  `include "codes.vh"
  `include "logic.vh"

  reg [0:4] bits_q;   // those of T0, T1, the flags, W0 and bus out
  reg [0:4] valid_q;  // which registers were not loaded in the last tick
  reg [0:4] causes_q;
  reg       log_due_q;

  assign causes_o  = causes_q;
  assign log_due_o = log_due_q;

  wire [0:4] good_bits = {~^t_i[0:7], ~^t_i[8:15], ~^flags_i, ~^w0_i, ~^bus_out_i};

  wire is_in_use     = is_open_i && (selector_i || loaded_i);
  wire closes        = signal_i == SIGNAL_CLOSE;
  wire loads_t       = order_i != ORDER_NONE || sets_i == TO_T;
  wire loads_flags   = order_i != ORDER_NONE || closes;
  wire loads_bus_out = sets_i == TO_BUS_OUT || closes || gives_i || in_reset_i ||
                       (answering_i && !any_tag_i);
  wire is_logged     = done_i && step_i == STEP_LOG;

  assign errors_o = is_in_use ? valid_q & (bits_q ^ good_bits) : 5'd0;

  always @(posedge clk_i) begin
    if (reset_i) begin
      bits_q    <= 5'd0;
      valid_q   <= 5'd0;
      causes_q  <= 5'd0;
      log_due_q <= 1'b0;
    end else if (tick_enable_i) begin
      bits_q    <= good_bits;
      valid_q   <= ~{loads_t, loads_t, loads_flags, !w0_full_i, loads_bus_out};
      causes_q  <= errors_o | (cck_i ? causes_q : 5'd0);
      log_due_q <= latch(log_due_q, |errors_o || out_error_i, is_logged || closes);
    end
  end
endmodule

`default_nettype wire
