// What the microprogram's branches can ask. A CCW's first halfword is in C, and the one being
// fetched is the adder's result. Status is in C1.
`default_nettype none

module ibm2040_conditions (
  input  wire        selector_i,                    // from the host
  input  wire        start_io_i,                    // from the CPU
  input  wire        test_io_i,
  input  wire        halt_io_i,
  input  wire        interrupt_response_i,
  input  wire        panel_log_on_machine_check_i,  // from the panel
  input  wire        loading_i,                     // from machine_reset
  input  wire [0:15] c_i,                           // from adder
  input  wire [0:23] result_i,
  input  wire        carry_i,
  input  wire        refused_i,                     // from access
  input  wire        no_such_address_i,             // from storage
  input  wire [0:7]  unit_i,                        // from subchannel
  input  wire [0:2]  op_i,
  input  wire        skip_i,
  input  wire        tic_i,
  input  wire        changed_i,
  input  wire        working_i,
  input  wire        moving_i,
  input  wire        chains_i,
  input  wire        begins_command_i,
  input  wire        cck_i,                         // from checks
  input  wire        icc_i,
  input  wire [0:7]  check_bits_i,
  input  wire        stop_i,
  input  wire [0:7]  seen_bus_in_i,                 // from keys
  input  wire        bad_parity_i,
  input  wire        tag_check_i,                   // from receiver
  input  wire        has_address_i,
  input  wire        has_status_i,
  input  wire        short_busy_i,
  input  wire        stacked_i,                     // from tags
  input  wire        disconnecting_i,
  input  wire        unobtainable_i,
  input  wire        answering_i,
  input  wire        free_i,
  input  wire        departed_i,
  input  wire        is_initial_i,                  // from connection
  input  wire        modifier_i,
  input  wire [0:1]  holds_i,                       // from interruption
  input  wire        is_ours_i,
  input  wire        has_room_i,
  input  wire        serving_i,                     // from instruction
  input  wire        probing_i,
  input  wire        bad_unit_i,
  input  wire        more_blocks_i,                 // from logout

  output reg  [0:63] holds_o                        // a line for each code
);
  `include "codes.vh"

  wire unused_bits = &{c_i};  // only part of it is needed

  localparam [0:7] UNUSUAL_STATUS = 8'hB3;  // all but status modifier, channel end and device end

  wire [0:3] command_class = c_i[4:7];
  wire [0:7] status        = c_i[8:15];
  wire       channel_end   = status[STATUS_CHANNEL_END];
  wire       device_end    = status[STATUS_DEVICE_END];

  wire has_check = |check_bits_i;
  wire bad_flags = |result_i[13:15];  // CCW bits 37-39
  wire is_normal = ~|(status & UNUSUAL_STATUS) && !has_check && moving_i &&
                   (channel_end || (device_end && !is_initial_i));
  wire is_pci    = interrupt_response_i && working_i;

  always @* begin
    holds_o = 64'd0;

    // To a counting loop, a tag check looks like a reply that never came ("Interface Control
    // Check").
    holds_o[IF_SELECTOR] = selector_i;
    holds_o[IF_LATE]     = carry_i || tag_check_i;
    holds_o[IF_ZERO]     = result_i == 24'd0;

    holds_o[IF_FREE]          = free_i;
    holds_o[IF_UNOBTAINABLE]  = unobtainable_i;
    holds_o[IF_ADDRESS_IN]    = has_address_i;
    holds_o[IF_SHORT_BUSY]    = short_busy_i;
    holds_o[IF_STATUS_IN]     = has_status_i;
    holds_o[IF_ANSWERED]      = !answering_i;
    holds_o[IF_DEPARTED]      = departed_i;
    holds_o[IF_WRONG_ADDRESS] = seen_bus_in_i != unit_i || bad_parity_i;
    holds_o[IF_BAD_PARITY]    = bad_parity_i || tag_check_i;
    holds_o[IF_STACKED]       = stacked_i;
    holds_o[IF_DISCONNECTING] = disconnecting_i;
    holds_o[IF_NO_MODIFIER]   = !modifier_i;

    holds_o[IF_SERVING]      = serving_i;
    holds_o[IF_LOADING]      = loading_i;
    holds_o[IF_INTERRUPTION] = serving_i && interrupt_response_i;
    holds_o[IF_TEST_IO]      = serving_i && test_io_i;
    holds_o[IF_HALT_IO]      = serving_i && halt_io_i;
    holds_o[IF_PROBING]      = probing_i;
    holds_o[IF_BAD_UNIT]     = bad_unit_i;
    holds_o[IF_STATUS_ONLY]  = start_io_i || halt_io_i || bad_unit_i;

    holds_o[IF_IDLE]          = op_i == OP_IDLE;
    holds_o[IF_ENDED]         = op_i == OP_ENDED;
    holds_o[IF_NOT_WORKING]   = !working_i;
    holds_o[IF_UNCHANGED]     = !changed_i && !has_check;
    holds_o[IF_SKIP]          = skip_i;
    holds_o[IF_STOPPED]       = stop_i;
    holds_o[IF_ANY_CHECK]     = has_check;
    holds_o[IF_CONTROL_CHECK] = cck_i;

    holds_o[IF_REFUSED]    = refused_i;
    holds_o[IF_TIC]        = command_class == CLASS_TIC;
    holds_o[IF_BAD_TIC]    = tic_i || |result_i[21:23];
    holds_o[IF_TIC_ASTRAY] = tic_i && no_such_address_i;
    holds_o[IF_BAD_CCW]    = bad_flags || (command_class == CLASS_INVALID && begins_command_i);

    // IF_KEEPS: the CSW does not end an operation.
    holds_o[IF_STATUS]    = |status;
    holds_o[IF_NORMAL]    = is_normal;
    holds_o[IF_CHAINS]    = is_normal && device_end && chains_i;
    holds_o[IF_AWAITS]    = is_normal && !device_end && (chains_i || loading_i);
    holds_o[IF_AVAILABLE] = test_io_i && ~|status && !icc_i;
    holds_o[IF_KEEPS]     = (probing_i && !icc_i) || bad_unit_i || is_pci;

    holds_o[IF_NO_ROOM]        = !has_room_i;
    holds_o[IF_MUST_STACK]     = !has_room_i && !is_initial_i;
    holds_o[IF_MAY_QUEUE_UNIT] = holds_i == HOLDS_NOTHING && op_i == OP_IDLE;
    holds_o[IF_OWN_ENDING]     = op_i == OP_ENDED && (is_ours_i || !selector_i);

    // An IPL does not log out.
    holds_o[IF_NO_LOG]      = !panel_log_on_machine_check_i || loading_i;
    holds_o[IF_MORE_BLOCKS] = more_blocks_i;
  end
endmodule

`default_nettype wire
