// What goes on the buses to storage in each step. Between cycles they are all zeros, parity too, so
// that several channels can be ORed together.
`default_nettype none

module ibm2870_storage_gates (
  input  wire        prefixing_i,             // from the host
  input  wire [0:1]  prefix_cpu_id_i,         // from the CPU
  input  wire        bcu_response_i,          // from the BCU
  input  wire        data_request_i,
  input  wire [0:3]  job_i,                   // from priority
  input  wire [0:5]  step_i,                  // from sequencer
  input  wire [0:23] data_address_i,          // from control
  input  wire [0:2]  byte_counter_i,
  input  wire [0:2]  dab_i,
  input  wire [0:1]  operation_i,
  input  wire [0:1]  cpu_id_i,
  input  wire [0:3]  control_key_i,
  input  wire [0:63] data_i,                  // from data
  input  wire        sto_req_i,               // from storage
  input  wire        addressed_i,
  input  wire        address_settled_i,
  input  wire        start_io_i,              // from simulated_cpu
  input  wire        halt_io_i,

  output wire        storage_request_o,       // the channel wants a storage cycle
  output wire        address_valid_o,         // address, key and marks have settled
  output wire [0:20] sab_o,                   // storage address bus: the number of a doubleword
  output wire [0:2]  sab_parity_o,            // its parity
  output wire [0:3]  key_o,                   // protection key
  output wire        key_parity_o,            // its parity
  output wire [0:7]  marks_o,                 // the bytes to store
  output wire        marks_parity_o,          // their parity
  output wire        store_o,                 // a store, not a fetch
  output wire [0:63] sbi_o,                   // storage bus in: the doubleword to store
  output wire [0:7]  sbi_parity_o,            // its parity
  output wire [0:1]  prefix_data_id_o,        // the CPU for which storage is requested
  output wire        prefix_data_id_parity_o  // its parity
);
  `include "codes.vh"
  `include "logic.vh"

  localparam [0:23] CSW_ADDRESS   = 24'h40;
  localparam [0:23] CAW_ADDRESS   = 24'h48;
  localparam [0:23] LOG_1_ADDRESS = 24'd304;
  localparam [0:23] LOG_2_ADDRESS = LOG_1_ADDRESS + DOUBLEWORD;
  localparam [0:23] LOG_3_ADDRESS = LOG_2_ADDRESS + DOUBLEWORD;

  localparam [0:7] NO_LANES       = 8'h00;
  localparam [0:7] ALL_LANES      = 8'hFF;
  localparam [0:7] STATUS_MARKS   = 8'h0C;  // CSW bytes 4 and 5
  localparam [0:7] IPL_UNIT_MARKS = 8'h30;  // bytes 2 and 3 of the IPL PSW

  reg [0:23] address;

  always @* begin
    case (step_i)
      STEP_FETCH_DATA, STEP_STORE_DATA: address = data_address_i;
      STEP_FETCH_CCW, STEP_FETCH_IDAW:  address = data_i[8:31];
      STEP_FETCH_CAW:                   address = CAW_ADDRESS;
      STEP_STORE_CSW:                   address = CSW_ADDRESS;
      STEP_LOG_1:                       address = LOG_1_ADDRESS;
      STEP_LOG_2:                       address = LOG_2_ADDRESS;
      STEP_LOG_3:                       address = LOG_3_ADDRESS;
      default:                          address = 24'd0;
    endcase
  end

  wire [0:2] unused_byte_bits = address[21:23];

  // Data is marked from the data address's byte up to the byte counter's.
  wire [0:7] not_passed = byte_counter_i == 3'd0 ? NO_LANES : ALL_LANES >> byte_counter_i;
  wire [0:7] passed     = (ALL_LANES >> dab_i) & ~not_passed;
  wire [0:7] mirrored   = {passed[7], passed[6], passed[5], passed[4],
                           passed[3], passed[2], passed[1], passed[0]};
  wire [0:7] data_marks = operation_i == OPERATION_READ_BACKWARD ? mirrored : passed;

  reg [0:7] marks;

  always @* begin
    case (step_i)
      STEP_STORE_DATA:     marks = job_i == JOB_LOCAL_TEST ? ALL_LANES : data_marks;
      STEP_STORE_CSW:      marks = start_io_i || halt_io_i ? STATUS_MARKS : ALL_LANES;
      STEP_STORE_IPL_UNIT: marks = IPL_UNIT_MARKS;
      STEP_LOG_1, STEP_LOG_2,
      STEP_LOG_3:          marks = ALL_LANES;
      default:             marks = NO_LANES;
    endcase
  end

  // The fixed locations are reached with key 0, and belong to the CPU that is speaking.
  wire is_fixed = step_i == STEP_FETCH_CAW || step_i == STEP_STORE_CSW ||
                  step_i == STEP_STORE_IPL_UNIT || step_i > STEP_END;

  wire [0:1] cpu_id = is_fixed ? prefix_cpu_id_i : cpu_id_i;

  wire gate_address = bcu_response_i && (sto_req_i || addressed_i);
  wire gate_data    = data_request_i && addressed_i;
  wire gate_cpu_id  = prefixing_i && sto_req_i;

  assign storage_request_o = sto_req_i && !data_request_i;
  assign address_valid_o   = gate_address && addressed_i && address_settled_i;
  assign sab_o             = gate_address ? address[0:20] : 21'd0;
  assign sab_parity_o      = gate_address ? address_parity({sab_o, 3'd0}) : 3'd0;
  assign key_o             = gate_address && !is_fixed ? control_key_i : 4'd0;
  assign key_parity_o      = gate_address && ~^key_o;
  assign marks_o           = gate_address ? marks : NO_LANES;
  assign marks_parity_o    = gate_address && ~^marks;
  assign store_o           = marks_o != NO_LANES;

  assign sbi_o        = gate_data && marks != NO_LANES ? data_i : 64'd0;
  assign sbi_parity_o = gate_data ? doubleword_parity(sbi_o) : 8'd0;

  assign prefix_data_id_o        = gate_cpu_id ? cpu_id : 2'd0;
  assign prefix_data_id_parity_o = gate_cpu_id && ~^cpu_id;
endmodule

`default_nettype wire
