// The fields of a microinstruction, and the formats that the microprogram works on. The fields are
// our own. c_model/ibm2040/codes.h says more of each.

// verilator lint_off UNUSEDPARAM

// What enters the adder
localparam [0:4] FROM_ZERO          = 5'd0;
localparam [0:4] FROM_A             = 5'd1;
localparam [0:4] FROM_B             = 5'd2;
localparam [0:4] FROM_C             = 5'd3;
localparam [0:4] FROM_D             = 5'd4;
localparam [0:4] FROM_T             = 5'd5;
localparam [0:4] FROM_LOCAL         = 5'd6;
localparam [0:4] FROM_MAIN          = 5'd7;
localparam [0:4] FROM_MAIN_BYTE     = 5'd8;
localparam [0:4] FROM_MPX           = 5'd9;
localparam [0:4] FROM_BUS_IN        = 5'd10;
localparam [0:4] FROM_COMMAND       = 5'd11;
localparam [0:4] FROM_C1_TWICE      = 5'd12;
localparam [0:4] FROM_BUFFER        = 5'd13;
localparam [0:4] FROM_UNIT          = 5'd14;
localparam [0:4] FROM_CPU_UNIT      = 5'd15;
localparam [0:4] FROM_FOUND_UNIT    = 5'd16;
localparam [0:4] FROM_UCW_ADDRESS   = 5'd17;
localparam [0:4] FROM_IO_ADDRESS    = 5'd18;
localparam [0:4] FROM_FLAGS         = 5'd19;
localparam [0:4] FROM_CHECKS        = 5'd20;
localparam [0:4] FROM_KEY           = 5'd21;
localparam [0:4] FROM_STATUS        = 5'd22;
localparam [0:4] FROM_LOG_ADDRESS   = 5'd23;
localparam [0:4] FROM_LOG_DATA      = 5'd24;
localparam [0:4] FROM_LOG_EXTENSION = 5'd25;

// What the adder does with it
localparam [0:1] ADD_EMIT  = 2'd0;
localparam [0:1] EXTEND    = 2'd1;
localparam [0:1] NEXT_BYTE = 2'd2;

// The register that takes the result
localparam [0:3] TO_NOWHERE = 4'd0;
localparam [0:3] TO_A       = 4'd1;
localparam [0:3] TO_B       = 4'd2;
localparam [0:3] TO_C       = 4'd3;
localparam [0:3] TO_D       = 4'd4;
localparam [0:3] TO_S       = 4'd5;
localparam [0:3] TO_T       = 4'd6;
localparam [0:3] TO_UNIT    = 4'd7;
localparam [0:3] TO_BUS_OUT = 4'd8;
localparam [0:3] TO_CODE    = 4'd9;

// The words of local storage, by their use
localparam [0:3] LOCAL_DATA   = 4'd0;
localparam [0:3] LOCAL_CCW    = 4'd1;
localparam [0:3] LOCAL_UCW    = 4'd2;
localparam [0:3] LOCAL_UNIT   = 4'd3;
localparam [0:3] LOCAL_FLAGS  = 4'd4;
localparam [0:3] LOCAL_BUFFER = 4'd5;
localparam [0:3] LOCAL_A      = 4'd6;
localparam [0:3] LOCAL_B      = 4'd7;
localparam [0:3] LOCAL_C      = 4'd8;
localparam [0:3] LOCAL_D      = 4'd9;
localparam [0:3] LOCAL_STATS  = 4'd10;
localparam [0:3] LOCAL_ROAR   = 4'd11;
localparam [0:3] LOCAL_LOG    = 4'd12;

// A storage cycle. Those for control words and fixed locations add two to A.
localparam [0:2] ACCESS_NONE = 3'd0;
localparam [0:2] FETCH_DATA  = 3'd1;
localparam [0:2] FETCH_CCW   = 3'd2;
localparam [0:2] FETCH_FIXED = 3'd3;
localparam [0:2] STORE_DATA  = 3'd4;
localparam [0:2] STORE_FIXED = 3'd5;
localparam [0:2] READ_MPX    = 3'd6;
localparam [0:2] WRITE_MPX   = 3'd7;

// What the interface is told
localparam [0:4] SIGNAL_NONE              = 5'd0;
localparam [0:4] SIGNAL_OPEN              = 5'd1;
localparam [0:4] SIGNAL_CLOSE             = 5'd2;
localparam [0:4] SIGNAL_ADDRESS           = 5'd3;
localparam [0:4] SIGNAL_COMMAND           = 5'd4;
localparam [0:4] SIGNAL_SERVICE           = 5'd5;
localparam [0:4] SIGNAL_LET_GO            = 5'd6;
localparam [0:4] SIGNAL_STACK             = 5'd7;
localparam [0:4] SIGNAL_DISCONNECT        = 5'd8;
localparam [0:4] SIGNAL_WILL_CHAIN        = 5'd9;
localparam [0:4] SIGNAL_CHAIN             = 5'd10;
localparam [0:4] SIGNAL_CANCEL            = 5'd11;
localparam [0:4] SIGNAL_BURST             = 5'd12;
localparam [0:4] SIGNAL_SILENT            = 5'd13;
localparam [0:4] SIGNAL_SUPPRESS          = 5'd14;
localparam [0:4] SIGNAL_DROP_OPERATIONAL  = 5'd15;
localparam [0:4] SIGNAL_RAISE_OPERATIONAL = 5'd16;
localparam [0:4] SIGNAL_RESET_OVER        = 5'd17;

// What the other units are told
localparam [0:4] ORDER_NONE            = 5'd0;
localparam [0:4] ORDER_DUMP            = 5'd1;
localparam [0:4] ORDER_UNDUMP          = 5'd2;
localparam [0:4] ORDER_PUT_AWAY        = 5'd3;
localparam [0:4] ORDER_TAKE_CPU        = 5'd4;
localparam [0:4] ORDER_GO_ON           = 5'd5;
localparam [0:4] ORDER_RELEASE         = 5'd6;
localparam [0:4] ORDER_PROBE           = 5'd7;
localparam [0:4] ORDER_UCW_FLAGS       = 5'd8;
localparam [0:4] ORDER_UCW_CHECKS      = 5'd9;
localparam [0:4] ORDER_CAW_KEY         = 5'd10;
localparam [0:4] ORDER_CCW_FLAGS       = 5'd11;
localparam [0:4] ORDER_NO_TIC          = 5'd12;
localparam [0:4] ORDER_TIC             = 5'd13;
localparam [0:4] ORDER_PROGRAM_CHECK   = 5'd14;
localparam [0:4] ORDER_INTERFACE_CHECK = 5'd15;
localparam [0:4] ORDER_BEGIN_DATA      = 5'd16;
localparam [0:4] ORDER_TAKE_BYTE       = 5'd17;
localparam [0:4] ORDER_GIVE_BYTE       = 5'd18;
localparam [0:4] ORDER_MOVE_BUFFER     = 5'd19;
localparam [0:4] ORDER_STOP            = 5'd20;
localparam [0:4] ORDER_MEASURE         = 5'd21;
localparam [0:4] ORDER_HALT            = 5'd22;
localparam [0:4] ORDER_END             = 5'd23;
localparam [0:4] ORDER_TOLD            = 5'd24;
localparam [0:4] ORDER_FORGET          = 5'd25;
localparam [0:4] ORDER_POST            = 5'd26;
localparam [0:4] ORDER_WITHDRAW        = 5'd27;
localparam [0:4] ORDER_WITHDRAW_UNIT   = 5'd28;
localparam [0:4] ORDER_NEXT_BLOCK      = 5'd29;

// What a branch can ask
localparam [0:5] IF_NEVER          = 6'd0;
localparam [0:5] IF_SELECTOR       = 6'd1;
localparam [0:5] IF_LATE           = 6'd2;
localparam [0:5] IF_ZERO           = 6'd3;
localparam [0:5] IF_FREE           = 6'd4;
localparam [0:5] IF_UNOBTAINABLE   = 6'd5;
localparam [0:5] IF_ADDRESS_IN     = 6'd6;
localparam [0:5] IF_SHORT_BUSY     = 6'd7;
localparam [0:5] IF_STATUS_IN      = 6'd8;
localparam [0:5] IF_ANSWERED       = 6'd9;
localparam [0:5] IF_DEPARTED       = 6'd10;
localparam [0:5] IF_WRONG_ADDRESS  = 6'd11;
localparam [0:5] IF_BAD_PARITY     = 6'd12;
localparam [0:5] IF_STACKED        = 6'd13;
localparam [0:5] IF_DISCONNECTING  = 6'd14;
localparam [0:5] IF_NO_MODIFIER    = 6'd15;
localparam [0:5] IF_SERVING        = 6'd16;
localparam [0:5] IF_LOADING        = 6'd17;
localparam [0:5] IF_INTERRUPTION   = 6'd18;
localparam [0:5] IF_TEST_IO        = 6'd19;
localparam [0:5] IF_HALT_IO        = 6'd20;
localparam [0:5] IF_PROBING        = 6'd21;
localparam [0:5] IF_BAD_UNIT       = 6'd22;
localparam [0:5] IF_STATUS_ONLY    = 6'd23;
localparam [0:5] IF_IDLE           = 6'd24;
localparam [0:5] IF_ENDED          = 6'd25;
localparam [0:5] IF_NOT_WORKING    = 6'd26;
localparam [0:5] IF_UNCHANGED      = 6'd27;
localparam [0:5] IF_SKIP           = 6'd28;
localparam [0:5] IF_STOPPED        = 6'd29;
localparam [0:5] IF_ANY_CHECK      = 6'd30;
localparam [0:5] IF_CONTROL_CHECK  = 6'd31;
localparam [0:5] IF_REFUSED        = 6'd32;
localparam [0:5] IF_TIC            = 6'd33;
localparam [0:5] IF_BAD_TIC        = 6'd34;
localparam [0:5] IF_TIC_ASTRAY     = 6'd35;
localparam [0:5] IF_BAD_CCW        = 6'd36;
localparam [0:5] IF_STATUS         = 6'd37;
localparam [0:5] IF_NORMAL         = 6'd38;
localparam [0:5] IF_CHAINS         = 6'd39;
localparam [0:5] IF_AWAITS         = 6'd40;
localparam [0:5] IF_AVAILABLE      = 6'd41;
localparam [0:5] IF_KEEPS          = 6'd42;
localparam [0:5] IF_NO_ROOM        = 6'd43;
localparam [0:5] IF_MUST_STACK     = 6'd44;
localparam [0:5] IF_MAY_QUEUE_UNIT = 6'd45;
localparam [0:5] IF_OWN_ENDING     = 6'd46;
localparam [0:5] IF_NO_LOG         = 6'd47;
localparam [0:5] IF_MORE_BLOCKS    = 6'd48;

// The op code of a UCW. The manual has 4 for a read; the others are ours.
localparam [0:2] OP_IDLE          = 3'd0;
localparam [0:2] OP_WRITE         = 3'd1;
localparam [0:2] OP_HALTED        = 3'd2;
localparam [0:2] OP_ENDED         = 3'd3;
localparam [0:2] OP_READ          = 3'd4;
localparam [0:2] OP_READ_BACKWARD = 3'd5;

// What the interrupt buffer holds
localparam [0:1] HOLDS_NOTHING = 2'd0;
localparam [0:1] HOLDS_UNIT    = 2'd1;
localparam [0:1] HOLDS_ENDING  = 2'd2;
localparam [0:1] HOLDS_PCI     = 2'd3;

// Condition codes
localparam [0:1] CC_AVAILABLE       = 2'd0;
localparam [0:1] CC_CSW_STORED      = 2'd1;
localparam [0:1] CC_BUSY            = 2'd2;
localparam [0:1] CC_NOT_OPERATIONAL = 2'd3;

// The halfwords of a UCW
localparam [0:2] UCW_COUNT        = 3'd0;
localparam [0:2] UCW_DATA_ADDRESS = 3'd1;
localparam [0:2] UCW_FLAGS        = 3'd2;
localparam [0:2] UCW_CCW_ADDRESS  = 3'd3;
localparam [0:2] UCW_CHECKS       = 3'd4;

// Bits 4-7 of a command
localparam [0:3] CLASS_INVALID       = 4'h0;
localparam [0:3] CLASS_TIC           = 4'h8;
localparam [0:3] CLASS_READ_BACKWARD = 4'hC;

// Bits of a unit's status
localparam integer STATUS_MODIFIER    = 1;
localparam integer STATUS_CHANNEL_END = 4;
localparam integer STATUS_DEVICE_END  = 5;

// verilator lint_on UNUSEDPARAM

`include "steps.vh"
