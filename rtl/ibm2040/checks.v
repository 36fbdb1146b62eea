// The channel status of the operation that is being served ("Multiplex Channel Errors", "Selector
// Channel Errors", "I/O Program Checks").
`default_nettype none

module ibm2040_checks (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        selector_i,            // from the host
  input  wire        interrupt_response_i,  // from the CPU
  input  wire [0:11] robar_i,               // from sequencer
  input  wire [0:15] c_i,                   // from adder
  input  wire [0:23] result_i,
  input  wire [0:4]  order_i,               // from access
  input  wire [0:2]  accessed_i,
  input  wire        refused_i,
  input  wire        no_such_address_i,     // from storage
  input  wire        wrong_key_i,
  input  wire        bad_address_i,
  input  wire        bad_data_i,
  input  wire [0:15] t_i,                   // from subchannel
  input  wire        cda_i,
  input  wire        sili_i,
  input  wire        pci_i,
  input  wire        transferring_i,
  input  wire        working_i,
  input  wire        moving_i,
  input  wire [0:2]  buffer_count_i,        // from buffer
  input  wire        takes_i,
  input  wire        seen_address_in_i,     // from keys
  input  wire        seen_status_in_i,
  input  wire        bad_parity_i,
  input  wire        out_error_i,           // from receiver
  input  wire        probing_i,             // from instruction
  input  wire        bad_unit_i,
  input  wire [0:4]  parity_errors_i,       // from parity

  output wire        cdk_o,                 // channel data check
  output wire        cck_o,                 // channel control check
  output wire        icc_o,                 // interface control check
  output wire [0:11] robar_o,               // the address of the microinstruction that set it last
  output wire        parity_o,              // an address or status on bus in had bad parity then
  output wire        deferred_o,  // storage refused output that the unit has yet to ask for
  output wire [0:7]  bits_o,                // the first six, as in a UCW
  output wire        stop_o,                // a check ends the transfer
  output wire [0:7]  channel_status_o       // CSW bits 40-47
);
  `include "codes.vh"
  `include "logic.vh"

  reg        wlr_q;         // wrong-length record: incorrect length
  reg        program_q;     // program check
  reg        protection_q;  // protection check
  reg        cdk_q;
  reg        cck_q;
  reg        icc_q;
  reg [0:11] robar_q;
  reg        parity_q;
  reg        deferred_q;

  assign cdk_o      = cdk_q;
  assign cck_o      = cck_q;
  assign icc_o      = icc_q;
  assign robar_o    = robar_q;
  assign parity_o   = parity_q;
  assign deferred_o = deferred_q;

  wire unused_bits = &{c_i, result_i};  // only part of each is needed

  localparam [0:7] PCI_ALONE = 8'h80;
  localparam [0:7] CCK_ALONE = 8'h04;

  assign bits_o = {wlr_q, program_q, protection_q, cdk_q, cck_q, icc_q, 2'd0};
  assign stop_o = program_q || protection_q || cck_q || icc_q;

  // A CSW that does not end the operation does not tell of its checks.
  assign channel_status_o = bad_unit_i                        ? CCK_ALONE           :
                            probing_i                         ? {6'd0, icc_q, 1'b0} :
                            interrupt_response_i && working_i ? PCI_ALONE           :
                                                                {pci_i, bits_o[0:6]};

  // The unit has more than the count, or less. The multiplexer knows the end of a transfer by the
  // channel end in C1.
  wire has_count    = t_i != 16'd0 || buffer_count_i != 3'd0;
  wire ends_data    = selector_i ? transferring_i : c_i[8 + STATUS_CHANNEL_END];
  wire is_long      = order_i == ORDER_STOP && moving_i && !has_count;
  wire is_short     = order_i == ORDER_MEASURE && ends_data && has_count;
  wire wrong_length = (is_long || is_short) && !(sili_i && !cda_i) && !stop_o;

  // A selector fetches output ahead. If that is refused it tries again when the unit asks.
  wire is_control_word = accessed_i == FETCH_CCW || accessed_i == FETCH_FIXED;
  wire is_data         = accessed_i == FETCH_DATA || accessed_i == STORE_DATA;
  wire is_ahead        = accessed_i == FETCH_DATA && selector_i && !deferred_q;
  wire counts          = (is_control_word || is_data) && !is_ahead;

  wire bad_program = order_i == ORDER_PROGRAM_CHECK || (counts && no_such_address_i) ||
                     (order_i == ORDER_CAW_KEY && |result_i[12:15]);
  wire bad_byte    = ((order_i == ORDER_TAKE_BYTE || takes_i) && bad_parity_i) ||
                     (is_data && bad_data_i);
  wire bad_control = (counts && bad_address_i) || (is_control_word && bad_data_i) ||
                     |parity_errors_i || out_error_i;
  wire sets_icc    = order_i == ORDER_INTERFACE_CHECK;

  wire [0:5] found = {wrong_length, bad_program, counts && wrong_key_i, bad_byte, bad_control,
                      sets_icc};
  wire [0:5] next  = order_i == ORDER_FORGET     ? 6'd0           :
                     order_i == ORDER_UCW_CHECKS ? result_i[8:13] : bits_o[0:5] | found;

  always @(posedge clk_i) begin
    if (reset_i) begin
      wlr_q        <= 1'b0;
      program_q    <= 1'b0;
      protection_q <= 1'b0;
      cdk_q        <= 1'b0;
      cck_q        <= 1'b0;
      icc_q        <= 1'b0;
      robar_q      <= 12'd0;
      parity_q     <= 1'b0;
      deferred_q   <= 1'b0;
    end else if (tick_enable_i) begin
      {wlr_q, program_q, protection_q, cdk_q, cck_q, icc_q} <= next;

      if (sets_icc) begin
        robar_q  <= robar_i;
        parity_q <= bad_parity_i && (seen_address_in_i || seen_status_in_i);
      end

      deferred_q <= latch(deferred_q, is_ahead && refused_i,
                          !transferring_i || accessed_i == FETCH_CCW);
    end
  end
endmodule

`default_nettype wire
