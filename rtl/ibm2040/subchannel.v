// The operation that is being served: a selector's S, T, key and flags registers. The multiplexer
// brings its UCWs to the same ones, but for S: its data address stays in local storage.
`default_nettype none

module ibm2040_subchannel (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        selector_i,            // from the host
  input  wire        interrupt_response_i,  // from the CPU
  input  wire        loading_i,             // from machine_reset
  input  wire [0:15] emit_i,                // from ros
  input  wire [0:15] c_i,                   // from adder
  input  wire [0:23] result_i,
  input  wire [0:3]  mpx_key_i,             // from mpx_storage
  input  wire        pair_i,                // from access
  input  wire [0:4]  order_i,
  input  wire [0:4]  signal_i,
  input  wire [0:3]  sets_i,
  input  wire [0:2]  accessed_i,
  input  wire        refused_i,
  input  wire [0:2]  buffer_count_i,        // from buffer
  input  wire        halt_i,                // from connection
  input  wire        chaining_i,
  input  wire        serving_i,             // from instruction

  output wire [0:7]  unit_o,                // the unit
  output wire [0:23] s_o,                   // a selector's data address
  output wire [0:15] t_o,                   // the bytes yet to go to or come from storage
  output wire [0:3]  key_o,                 // the protection key
  output wire [0:2]  op_o,                  // the op code
  output wire        cda_o,                 // chain data
  output wire        sili_o,                // suppress the length indication
  output wire        skip_o,                // read without storing
  output wire        pci_o,                 // a program-controlled interruption is owed
  output wire        tic_o,                 // a TIC or the CAW led to the CCW that is being fetched
  output wire        changed_o,             // halfwords 3 and 4 of the UCW are out of date
  output wire        transferring_o,        // a selector is between initial and ending status
  output wire [0:7]  flags_o,               // the flags and the op code, as in a UCW
  output wire        working_o,             // there is an operation, and it has not ended
  output wire        moving_o,              // nor is it being halted
  output wire        write_o,               // its data goes out
  output wire        backward_o,            // its data goes to descending addresses
  output wire        chains_o,              // its CCW calls for command chaining
  output wire        begins_command_o       // the CCW that is being fetched is not chained by data
);
  `include "codes.vh"
  `include "logic.vh"

  reg [0:7]  unit_q;
  reg [0:23] s_q;
  reg [0:15] t_q;
  reg [0:3]  key_q;
  reg [0:2]  op_q;
  reg        cda_q;
  reg        cc_q;  // chain command
  reg        sili_q;
  reg        skip_q;
  reg        pci_q;
  reg        tic_q;
  reg        changed_q;
  reg        transferring_q;

  assign unit_o         = unit_q;
  assign s_o            = s_q;
  assign t_o            = t_q;
  assign key_o          = key_q;
  assign op_o           = op_q;
  assign cda_o          = cda_q;
  assign sili_o         = sili_q;
  assign skip_o         = skip_q;
  assign pci_o          = pci_q;
  assign tic_o          = tic_q;
  assign changed_o      = changed_q;
  assign transferring_o = transferring_q;

  wire unused_bits = &{emit_i, c_i};  // only part of each is needed

  assign flags_o          = {cda_q, cc_q, sili_q, skip_q, pci_q, op_q};
  assign working_o        = op_q != OP_IDLE && op_q != OP_ENDED;
  assign moving_o         = working_o && op_q != OP_HALTED && !halt_i;
  assign write_o          = op_q == OP_WRITE;
  assign backward_o       = op_q == OP_READ_BACKWARD;
  assign chains_o         = cc_q && !cda_q;
  assign begins_command_o = chaining_i || serving_i;

  wire [0:7] byte_0    = result_i[8:15];
  wire [0:2] ucw_word  = emit_i[13:15];
  wire [0:2] commanded = c_i[7]                          ? OP_WRITE         :
                         c_i[4:7] == CLASS_READ_BACKWARD ? OP_READ_BACKWARD : OP_READ;

  wire forgets   = order_i == ORDER_FORGET;
  wire halts     = order_i == ORDER_HALT || (signal_i == SIGNAL_CLOSE && halt_i);
  wire takes_ucw = order_i == ORDER_UCW_FLAGS;
  wire takes_ccw = order_i == ORDER_CCW_FLAGS;
  wire moves     = order_i == ORDER_MOVE_BUFFER && !refused_i;
  wire counts    = moves || order_i == ORDER_TAKE_BYTE || order_i == ORDER_GIVE_BYTE;

  wire [0:1] bytes = pair_i ? 2'd2 : 2'd1;

  always @(posedge clk_i) begin
    if (reset_i) begin
      unit_q         <= 8'd0;
      s_q            <= 24'd0;
      t_q            <= 16'd0;
      key_q          <= 4'd0;
      op_q           <= OP_IDLE;
      cda_q          <= 1'b0;
      cc_q           <= 1'b0;
      sili_q         <= 1'b0;
      skip_q         <= 1'b0;
      pci_q          <= 1'b0;
      tic_q          <= 1'b0;
      changed_q      <= 1'b0;
      transferring_q <= 1'b0;
    end else if (tick_enable_i) begin
      if (sets_i == TO_UNIT) unit_q <= result_i[16:23];

      if (sets_i == TO_S && selector_i) s_q <= result_i;
      else if (moves && selector_i)     s_q <= backward_o ? s_q - {22'd0, bytes}
                                                          : s_q + {22'd0, bytes};

      // At the end a selector takes back the count of the output that it has not sent.
      if (forgets)                       t_q <= 16'd0;
      else if (sets_i == TO_T)           t_q <= result_i[8:23];
      else if (order_i == ORDER_MEASURE) t_q <= t_q + {13'd0, buffer_count_i};
      else if (counts)                   t_q <= t_q - {14'd0, bytes};

      if (forgets)                                              key_q <= 4'd0;
      else if (order_i == ORDER_CAW_KEY)                        key_q <= byte_0[0:3];
      else if (accessed_i == READ_MPX && ucw_word == UCW_COUNT) key_q <= mpx_key_i;

      if (forgets)                            op_q <= OP_IDLE;
      else if (order_i == ORDER_END)          op_q <= OP_ENDED;
      else if (takes_ucw)                     op_q <= byte_0[5:7];
      else if (takes_ccw && begins_command_o) op_q <= commanded;
      else if (halts && working_o)            op_q <= OP_HALTED;

      if (forgets)                     {cda_q, cc_q, sili_q, skip_q} <= 4'd0;
      else if (takes_ucw || takes_ccw) {cda_q, cc_q, sili_q, skip_q} <= byte_0[0:3];

      // A PCI stays owed from one CCW to the next, and an IPL has none.
      if (forgets || (order_i == ORDER_TOLD && interrupt_response_i)) pci_q <= 1'b0;
      else if (takes_ucw)                                             pci_q <= byte_0[4];
      else if (takes_ccw && byte_0[4] && !loading_i)                  pci_q <= 1'b1;

      tic_q          <= latch(tic_q, order_i == ORDER_TIC, order_i == ORDER_NO_TIC);
      changed_q      <= latch(changed_q, forgets || accessed_i == FETCH_CCW,
                              accessed_i == WRITE_MPX && ucw_word == UCW_CHECKS);
      transferring_q <= latch(transferring_q, order_i == ORDER_BEGIN_DATA && selector_i,
                              order_i == ORDER_MEASURE);
    end
  end
endmodule

`default_nettype wire
