// The one path to storage, which the OCL shares with the DACL and has first, and what each of the
// OCL's steps puts on it. The fixed locations and the logout are reached with key 0.
`default_nettype none
`include "bundles.vh"

module amdahl470_storage_gates (
  input  wire        clk_i,
  input  wire        reset_i,
  input  wire        tick_enable_i,

  input  wire        busy_i,            // from storage
  input  wire [0:3]  cpu_job_i,         // from instruction
  input  wire [0:3]  channel_i,         // from seen
  input  wire [0:1]  channel_type_i,    // that channel's jumpers
  input  wire [0:4]  ols_i,             // from ocl
  input  wire [0:4]  verdict_i,
  input  wire [0:7]  unit_i,
  input  wire [0:20] ocl_address_i,
  input  wire [0:7]  brought_status_i,
  input  wire [0:63] csw_i,             // from subchannel
  input  wire [0:10] causes_i,          // from logout
  input  wire [0:8]  log_bytes_i,
  input  wire [0:63] log_doubleword_i,
  input  wire        dacl_wants_i,      // from dacl
  input  wire [0:20] dacl_address_i,
  input  wire [0:3]  dacl_key_i,
  input  wire [0:7]  dacl_marks_i,
  input  wire [0:63] dacl_data_i,

  output wire        for_ocl_o,         // the latest storage cycle is the OCL's, not the DACL's
  output wire        wanted_o,          // to storage
  output wire [0:20] address_o,
  output wire [0:3]  key_o,
  output wire [0:7]  marks_o,
  output wire [0:63] data_o
);
  `include "codes.vh"
  `include "logic.vh"

  // Doublewords
  localparam [0:20] IPL_PSW    = 21'h00;
  localparam [0:20] CSW        = 21'h08;
  localparam [0:20] CAW        = 21'h09;
  localparam [0:20] CHANNEL_ID = 21'h15;  // its right word says where the logout goes

  localparam [0:7] NO_MARKS        = 8'h00;
  localparam [0:7] ALL_MARKS       = 8'hFF;
  localparam [0:7] STATUS_MARKS    = 8'h0C;  // CSW bytes 4 and 5
  localparam [0:7] IPL_UNIT_MARKS  = 8'h30;  // bytes 2 and 3 of the IPL PSW
  localparam [0:7] LEFT_WORD_MARKS = 8'hF0;

  localparam [0:15] PCI_ALONE = 16'h0080;

  reg for_ocl_q;

  wire ocl_wants = ols_i >= OLS_FETCH_CAW;

  assign for_ocl_o = for_ocl_q;
  assign wanted_o  = ocl_wants || dacl_wants_i;

  // What a test found has no key, address or count, and a PCI no other status.
  reg [0:63] csw;

  always @* begin
    case (verdict_i)
      VERDICT_REPORT_TEST: csw = {32'd0, brought_status_i, 4'd0, machine_checks(causes_i), 17'd0};
      VERDICT_PCI:         csw = {csw_i[0:31], PCI_ALONE, csw_i[48:63]};
      default:             csw = csw_i;
    endcase
  end

  wire [0:7] csw_marks = cpu_job_i == JOB_START || cpu_job_i == JOB_HALT ? STATUS_MARKS : ALL_MARKS;

  // The type, a model number of zero, and the bytes in a logout ("Store Channel ID").
  wire [0:63] channel_id = {2'd0, channel_type_i, 12'd0, 7'd0, log_bytes_i, 32'd0};
  wire [0:63] io_address = {20'd0, channel_i, unit_i, 32'd0};

  reg [0:20] address;
  reg [0:7]  marks;
  reg [0:63] data;

  always @* begin
    case (ols_i)
      OLS_FETCH_CAW:         {address, marks, data} = {CAW, NO_MARKS, 64'd0};
      OLS_FETCH_LOG_POINTER: {address, marks, data} = {CHANNEL_ID, NO_MARKS, 64'd0};
      OLS_STORE_LOG:         {address, marks, data} = {ocl_address_i, ALL_MARKS, log_doubleword_i};
      OLS_STORE_CSW:         {address, marks, data} = {CSW, csw_marks, csw};
      OLS_STORE_ID:          {address, marks, data} = {CHANNEL_ID, LEFT_WORD_MARKS, channel_id};
      OLS_STORE_IPL_UNIT:    {address, marks, data} = {IPL_PSW, IPL_UNIT_MARKS, io_address};
      default:               {address, marks, data} = {ocl_address_i, NO_MARKS, 64'd0};
    endcase
  end

  wire       uses_key = ols_i == OLS_FETCH_CCW || ols_i == OLS_FETCH_IDAW;
  wire [0:3] key      = uses_key ? csw_i[0:3] : 4'd0;

  assign address_o = for_ocl_q ? address : dacl_address_i;
  assign key_o     = for_ocl_q ? key : dacl_key_i;
  assign marks_o   = for_ocl_q ? marks : dacl_marks_i;
  assign data_o    = for_ocl_q ? data : dacl_data_i;

  always @(posedge clk_i) begin
    if (reset_i)                       for_ocl_q <= 1'b0;
    else if (tick_enable_i && !busy_i) for_ocl_q <= ocl_wants;
  end
endmodule

`default_nettype wire
