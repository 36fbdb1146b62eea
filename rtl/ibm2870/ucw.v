// The layout of unit control word 0 ("Log Word 1", "UCW Word 3", "Address Prefixing"): the fields
// of the control register as one word, and those of the word that local storage has fetched.
//
// Bits 37, 38 and 40 depend on the features. With indirect data addressing they are its flag, the
// deferred check and the data address check. Without it, 37 and 38 name the CPU, and 40 is the
// deferred check. IBM's bit 39 marks a prefetched CCW. None is prefetched here, and the bit says
// that UCW 2 holds a CSW.
`default_nettype none

module ibm2870_ucw (
  input  wire        indirect_addressing_i,  // from the host
  input  wire [0:3]  key_i,                  // from control
  input  wire        incorrect_length_i,
  input  wire        halted_i,
  input  wire [0:1]  operation_i,
  input  wire [0:23] address_i,
  input  wire        cd_i,
  input  wire        cc_i,
  input  wire        sli_i,
  input  wire        skip_i,
  input  wire        pci_i,
  input  wire        ida_i,
  input  wire        deferred_i,
  input  wire [0:1]  cpu_id_i,
  input  wire        ended_i,
  input  wire        address_check_i,
  input  wire        control_check_i,
  input  wire        program_check_i,
  input  wire        protection_check_i,
  input  wire        data_check_i,
  input  wire [0:2]  byte_counter_i,
  input  wire [0:15] count_i,
  input  wire [0:63] local_word_i,           // from local_storage

  output wire [0:63] word_o,                 // the control register, as it is stored
  output wire [0:3]  fetched_key_o,          // the fields of the fetched word
  output wire        fetched_incorrect_length_o,
  output wire        fetched_halted_o,
  output wire [0:1]  fetched_operation_o,
  output wire [0:23] fetched_address_o,
  output wire        fetched_cd_o,
  output wire        fetched_cc_o,
  output wire        fetched_sli_o,
  output wire        fetched_skip_o,
  output wire        fetched_pci_o,
  output wire        fetched_ida_o,
  output wire [0:1]  fetched_cpu_id_o,
  output wire        fetched_deferred_o,
  output wire        fetched_ended_o,
  output wire        fetched_address_check_o,
  output wire        fetched_control_check_o,
  output wire        fetched_program_check_o,
  output wire        fetched_protection_check_o,
  output wire        fetched_data_check_o,
  output wire [0:2]  fetched_byte_counter_o,
  output wire [0:15] fetched_count_o
);
  wire has_ida = indirect_addressing_i;

  assign word_o[0:3]   = key_i;
  assign word_o[4]     = incorrect_length_i;
  assign word_o[5]     = halted_i;
  assign word_o[6:7]   = operation_i;
  assign word_o[8:31]  = address_i;
  assign word_o[32]    = cd_i;
  assign word_o[33]    = cc_i;
  assign word_o[34]    = sli_i;
  assign word_o[35]    = skip_i;
  assign word_o[36]    = pci_i;
  assign word_o[37:38] = has_ida ? {ida_i, deferred_i} : cpu_id_i;
  assign word_o[39]    = ended_i;
  assign word_o[40]    = has_ida ? address_check_i : deferred_i;
  assign word_o[41]    = control_check_i;
  assign word_o[42]    = program_check_i;
  assign word_o[43]    = protection_check_i;
  assign word_o[44]    = data_check_i;
  assign word_o[45:47] = byte_counter_i;
  assign word_o[48:63] = count_i;

  assign fetched_key_o              = local_word_i[0:3];
  assign fetched_incorrect_length_o = local_word_i[4];
  assign fetched_halted_o           = local_word_i[5];
  assign fetched_operation_o        = local_word_i[6:7];
  assign fetched_address_o          = local_word_i[8:31];
  assign fetched_cd_o               = local_word_i[32];
  assign fetched_cc_o               = local_word_i[33];
  assign fetched_sli_o              = local_word_i[34];
  assign fetched_skip_o             = local_word_i[35];
  assign fetched_pci_o              = local_word_i[36];
  assign fetched_ida_o              = has_ida && local_word_i[37];
  assign fetched_cpu_id_o           = has_ida ? 2'd0 : local_word_i[37:38];
  assign fetched_deferred_o         = has_ida ? local_word_i[38] : local_word_i[40];
  assign fetched_ended_o            = local_word_i[39];
  assign fetched_address_check_o    = has_ida && local_word_i[40];
  assign fetched_control_check_o    = local_word_i[41];
  assign fetched_program_check_o    = local_word_i[42];
  assign fetched_protection_check_o = local_word_i[43];
  assign fetched_data_check_o       = local_word_i[44];
  assign fetched_byte_counter_o     = local_word_i[45:47];
  assign fetched_count_o            = local_word_i[48:63];
endmodule

`default_nettype wire
