// The CPU's local storage, of which a channel uses a few words. logic.vh has their addresses.
`default_nettype none

module ibm2040_local_storage (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        selector_i,           // from the host
  input  wire        clearing_i,           // from machine_reset
  input  wire [0:10] clear_address_i,
  input  wire [0:2]  time_step_i,          // from clock
  input  wire [0:3]  local_use_i,          // from ros
  input  wire        writes_local_i,
  input  wire [0:23] result_i,             // from adder
  input  wire        done_i,               // from access
  input  wire [0:6]  log_local_address_i,  // from logout

  output wire [0:23] word_o,               // the word that was read
  output wire [0:6]  address_o,            // LSAR: its address
  output wire        write_o,              // it is replaced
  output wire [0:23] data_o                // by this
);
  `include "codes.vh"
  `include "logic.vh"

  reg [0:23] word_q;

  assign word_o = word_q;

  wire unused_bits = &{clear_address_i};  // only part of it is needed

  (* no_rw_check *)
  reg [23:0] core [0:127];

  wire [0:6] wanted = local_use_i == LOCAL_LOG ? log_local_address_i
                                               : local_address(local_use_i, selector_i);

  assign address_o = clearing_i ? clear_address_i[4:10] : wanted;
  assign write_o   = clearing_i || (done_i && writes_local_i);
  assign data_o    = clearing_i ? 24'd0 : result_i;

  always @(posedge clk_i) begin
    if (!reset_i && tick_enable_i && write_o) core[address_o] <= data_o;
  end

  always @(posedge clk_i) begin
    if (reset_i) begin
      word_q <= 24'd0;
    end else if (tick_enable_i) begin
      if (!write_o && time_step_i == 3'd1) word_q <= core[address_o];
    end
  end
endmodule

`default_nettype wire
