// The eleven mode triggers, which say which of its sequences the main channel is in ("Mode
// Triggers"). All are reset at its end.
`default_nettype none

module ibm2870_mode (
  input  wire       clk_i,
  input  wire       reset_i,
  input  wire       tick_enable_i,

  input  wire [0:2] port_i,         // from priority
  input  wire [0:3] job_i,
  input  wire [0:5] ending_step_i,  // from sequencer
  input  wire [0:5] next_step_i,
  input  wire [0:3] verdict_i,

  output wire       trg_2_o,        // data chaining: the new CCW is fetched
  output wire       trg_3_o,        // data chaining: it is made into UCW 0
  output wire       trg_7_o,        // a CSW goes straight to main storage
  output wire       trg_9_o,        // multiplex status is gathered, stacked or chained from
  output wire       trg_11_o        // the CSW in UCW 2 goes to main storage
);
  `include "codes.vh"
  `include "logic.vh"

  reg trg_1_q;   // data service
  reg trg_2_q;
  reg trg_3_q;
  reg trg_4_q;   // data chaining: a multiplex write fetches its data
  reg trg_5_q;   // a selector subchannel's status is gathered
  reg trg_6_q;   // its CSW goes to UCW 2
  reg trg_7_q;
  reg trg_8_q;   // status modifier steps a selector subchannel's command address
  reg trg_9_q;
  reg trg_10_q;  // its CSW goes to UCW 2
  reg trg_11_q;

  assign trg_2_o  = trg_2_q;
  assign trg_3_o  = trg_3_q;
  assign trg_7_o  = trg_7_q;
  assign trg_9_o  = trg_9_q;
  assign trg_11_o = trg_11_q;

  wire is_multiplex = port_i == MULTIPLEX;
  wire is_over      = ending_step_i == STEP_END;
  wire serves_data  = next_step_i == STEP_DISPATCH && job_i == JOB_DATA;
  wire gathers      = next_step_i == STEP_DISPATCH && job_i == JOB_STATUS;
  wire chains_data  = trg_1_q && next_step_i == STEP_FETCH_UCW_2;
  wire has_ccw      = trg_2_q && next_step_i == STEP_STORE_UCW_2;
  wire skips_ccw    = next_step_i == STEP_SKIP_CCW;
  wire posts        = verdict_i == VERDICT_POST;
  wire reports      = verdict_i == VERDICT_REPORT ||
                      (job_i == JOB_PCI && next_step_i == STEP_FETCH_CSW);

  always @(posedge clk_i) begin
    if (reset_i) begin
      trg_1_q  <= 1'b0;
      trg_2_q  <= 1'b0;
      trg_3_q  <= 1'b0;
      trg_4_q  <= 1'b0;
      trg_5_q  <= 1'b0;
      trg_6_q  <= 1'b0;
      trg_7_q  <= 1'b0;
      trg_8_q  <= 1'b0;
      trg_9_q  <= 1'b0;
      trg_10_q <= 1'b0;
      trg_11_q <= 1'b0;
    end else if (tick_enable_i) begin
      trg_1_q  <= latch(trg_1_q, serves_data, is_over || chains_data);
      trg_2_q  <= latch(trg_2_q, chains_data, has_ccw);
      trg_3_q  <= latch(trg_3_q, has_ccw, is_over);
      trg_4_q  <= latch(trg_4_q, trg_3_q && next_step_i == STEP_FETCH_DATA, is_over);
      trg_5_q  <= latch(trg_5_q, gathers && !is_multiplex, is_over || posts || reports);
      trg_6_q  <= latch(trg_6_q, posts && !is_multiplex, is_over);
      trg_7_q  <= latch(trg_7_q, reports, is_over);
      trg_8_q  <= latch(trg_8_q, skips_ccw && !is_multiplex, ending_step_i == STEP_FETCH_CCW);
      trg_9_q  <= latch(trg_9_q, gathers && is_multiplex, is_over || posts || reports);
      trg_10_q <= latch(trg_10_q, posts && is_multiplex, is_over);
      trg_11_q <= latch(trg_11_q, verdict_i == VERDICT_TAKE, is_over);
    end
  end
endmodule

`default_nettype wire
