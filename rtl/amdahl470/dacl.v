// The DACL's second section, which moves up to a doubleword between storage and a channel's buffer,
// and steps the data address that lies beside that buffer. Each step takes an odd cycle for a word of
// the buffer store, unless the OCL has that cycle, and ends with the even one after.
//
// A pointer only counts up. For read backward the doubleword is stored with its bytes reversed.
`default_nettype none
`include "bundles.vh"

module amdahl470_dacl (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        cycle_enable_i,   // this clock ends a cycle

  input  wire        odd_i,            // from clock
  input  wire        even_i,
  input  wire        found_i,          // from dacl_scan
  input  wire [0:3]  found_channel_i,
  input  wire [0:1]  found_top_i,
  input  wire [0:4]  found_pointer_i,
  input  wire [0:3]  found_bytes_i,
  input  wire        post_due_i,       // from dacl_post
  input  wire        ocl_uses_cbs_i,   // from ocl
  input  wire [0:31] cbs_word_i,       // from cbs
  input  wire        storage_done_i,   // from storage, for a cycle of the DACL's
  input  wire [0:63] storage_word_i,
  input  wire        invalid_address_i,
  input  wire        protection_check_i,
  input  wire        address_check_i,
  input  wire        data_check_i,

  output wire [0:2]  step_o,           // where the access is
  output wire        ends_o,           // the step ends with this tick
  output wire [0:3]  channel_o,        // the channel that is served
  output wire [0:3]  bytes_o,          // how many are moved
  output wire        crossed_o,        // they were the last of an IDAW's block
  output wire [0:1]  refusal_o,        // what storage said
  output wire [0:10] causes_o,         // of any machine check
  output reg  [`CBS] access_o,
  output wire [0:20] order_address_o,  // to storage
  output wire [0:3]  order_key_o,
  output wire [0:7]  order_marks_o,
  output wire [0:63] order_data_o
);
  `include "codes.vh"

  reg [0:2]  step_q;
  reg        granted_q;  // the last odd cycle was not the OCL's
  reg [0:3]  channel_q;
  reg [0:1]  top_q;      // its operation
  reg [0:4]  pointer_q;  // its first byte in the buffer
  reg [0:3]  bytes_q;
  reg [0:3]  key_q;
  reg        ida_q;      // the address came from an IDAW
  reg [0:23] address_q;
  reg [0:63] data_q;     // the doubleword, as it lies in the buffer
  reg [0:1]  refusal_q;
  reg [0:10] causes_q;

  wire is_output   = top_q == OPERATION_WRITE;
  wire is_backward = top_q == OPERATION_READ_BACKWARD;

  assign step_o    = step_q;
  assign channel_o = channel_q;
  assign bytes_o   = bytes_q;
  assign crossed_o = ida_q && bytes_q != 4'd0 && address_q[13:23] == {11{is_backward}};
  assign refusal_o = refusal_q;
  assign causes_o  = causes_q;

  reg is_ready;

  always @* begin
    case (step_q)
      DACL_IDLE:          is_ready = found_i;
      DACL_STORAGE:       is_ready = storage_done_i;
      DACL_WRITE_ADDRESS: is_ready = granted_q && !post_due_i;
      default:            is_ready = granted_q;
    endcase
  end

  assign ends_o = even_i && is_ready;

  // The buffer store
  wire [0:7] left         = {channel_q, 1'b0, pointer_q[0:1], 1'b0};
  wire [0:7] right        = {channel_q, 1'b0, pointer_q[0:1], 1'b1};
  wire [0:7] address_word = {channel_q, CBS_ADDRESS_WORD};

  localparam [0:4] READ  = {1'b1, 4'd0};
  localparam [0:4] WRITE = {1'b0, ALL_WORD_LANES};

  always @* begin
    case (step_q)
      DACL_READ_ADDRESS:  access_o = {address_word, READ, 32'd0};
      DACL_READ_LEFT:     access_o = {left, READ, 32'd0};
      DACL_READ_RIGHT:    access_o = {right, READ, 32'd0};
      DACL_WRITE_LEFT:    access_o = {left, WRITE, data_q[0:31]};
      DACL_WRITE_RIGHT:   access_o = {right, WRITE, data_q[32:63]};
      DACL_WRITE_ADDRESS: access_o = {address_word, WRITE, key_q, 3'd0, ida_q, address_q};
      default:            access_o = {`CBS_BITS{1'b0}};
    endcase
  end

  // Storage
  wire [0:7] from_first = ~(8'hFF >> bytes_q);
  wire [0:7] marked     = is_output ? 8'd0 : from_first >> pointer_q[2:4];

  assign order_address_o = address_q[0:20];
  assign order_key_o     = key_q;

  genvar lane;
  generate
    for (lane = 0; lane < 8; lane = lane + 1) begin : g_lane
      assign order_marks_o[lane]       = is_backward ? marked[7 - lane] : marked[lane];
      assign order_data_o[8*lane +: 8] = is_backward ? data_q[8*(7 - lane) +: 8] : data_q[8*lane +: 8];
    end
  endgenerate

  wire        is_refused = invalid_address_i || protection_check_i || address_check_i;
  wire [0:23] stepped    = is_backward ? address_q - {20'd0, bytes_q} : address_q + {20'd0, bytes_q};

  always @(posedge clk_i) begin
    if (reset_i) begin
      step_q    <= DACL_IDLE;
      granted_q <= 1'b0;
      channel_q <= 4'd0;
      top_q     <= OPERATION_READ;
      pointer_q <= 5'd0;
      bytes_q   <= 4'd0;
      key_q     <= 4'd0;
      ida_q     <= 1'b0;
      address_q <= 24'd0;
      data_q    <= 64'd0;
      refusal_q <= REFUSAL_NONE;
      causes_q  <= NO_CAUSE;
    end else if (cycle_enable_i && odd_i) begin
      granted_q <= !ocl_uses_cbs_i;
    end else if (cycle_enable_i && ends_o) begin
      step_q <= step_q + 3'd1;
      case (step_q)
        DACL_IDLE: begin
          channel_q <= found_channel_i;
          top_q     <= found_top_i;
          pointer_q <= found_pointer_i;
          bytes_q   <= found_bytes_i;
        end
        DACL_READ_ADDRESS: begin
          key_q     <= cbs_word_i[0:3];
          ida_q     <= cbs_word_i[7];
          address_q <= cbs_word_i[8:31];
          step_q    <= is_output ? DACL_STORAGE : DACL_READ_LEFT;
        end
        DACL_READ_LEFT, DACL_READ_RIGHT: data_q <= {data_q[32:63], cbs_word_i};
        DACL_STORAGE: begin
          refusal_q <= invalid_address_i  ? REFUSAL_INVALID
                     : protection_check_i ? REFUSAL_PROTECTED : REFUSAL_NONE;
          causes_q  <= address_check_i ? CCC_STORAGE_ADDRESS
                     : data_check_i    ? CDC_STORAGE_DATA : NO_CAUSE;
          data_q    <= storage_word_i;
          step_q    <= is_output && !is_refused ? DACL_WRITE_LEFT : DACL_WRITE_ADDRESS;
          if (is_refused) bytes_q   <= 4'd0;
          else            address_q <= stepped;
        end
        default: ;
      endcase
    end
  end
endmodule

`default_nettype wire
