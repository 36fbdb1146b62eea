// The number of every microinstruction, in the order of microprogram.vh.

// verilator lint_off UNUSEDPARAM

// Dispatch, dump and undump
localparam [0:7] STEP_IDLE         = 8'd0;
localparam [0:7] STEP_ATTEND       = 8'd1;
localparam [0:7] STEP_DUMP         = 8'd2;
localparam [0:7] STEP_DUMP_A       = 8'd3;
localparam [0:7] STEP_DUMP_D       = 8'd4;
localparam [0:7] STEP_DUMP_B       = 8'd5;
localparam [0:7] STEP_DUMP_C       = 8'd6;
localparam [0:7] STEP_DUMP_STATS   = 8'd7;
localparam [0:7] STEP_DUMP_ROAR    = 8'd8;
localparam [0:7] STEP_UNDUMP_ROAR  = 8'd9;
localparam [0:7] STEP_UNDUMP_STATS = 8'd10;
localparam [0:7] STEP_UNDUMP_C     = 8'd11;
localparam [0:7] STEP_UNDUMP_B     = 8'd12;
localparam [0:7] STEP_UNDUMP_D     = 8'd13;
localparam [0:7] STEP_UNDUMP_A     = 8'd14;
localparam [0:7] STEP_UNDUMP       = 8'd15;

// The loops that wait for a unit
localparam [0:7] STEP_WAIT_POLL   = 8'd16;
localparam [0:7] STEP_WAIT_ANSWER = 8'd17;
localparam [0:7] STEP_WAIT_TAG    = 8'd18;
localparam [0:7] STEP_WAIT_LEAVE  = 8'd19;
localparam [0:7] STEP_WAIT_CHAIN  = 8'd20;
localparam [0:7] STEP_SILENT_UNIT = 8'd21;
localparam [0:7] STEP_BURST       = 8'd22;

// UCWs
localparam [0:7] STEP_FETCH_UCW          = 8'd23;
localparam [0:7] STEP_FETCH_COUNT        = 8'd24;
localparam [0:7] STEP_FETCH_FLAGS        = 8'd25;
localparam [0:7] STEP_FETCH_DATA_ADDRESS = 8'd26;
localparam [0:7] STEP_FETCH_CHECKS       = 8'd27;
localparam [0:7] STEP_FETCH_CCW_ADDRESS  = 8'd28;
localparam [0:7] STEP_STORE_UCW          = 8'd29;
localparam [0:7] STEP_STORE_COUNT        = 8'd30;
localparam [0:7] STEP_STORE_DATA_ADDRESS = 8'd31;
localparam [0:7] STEP_STORE_FLAGS        = 8'd32;
localparam [0:7] STEP_STORE_CCW_ADDRESS  = 8'd33;
localparam [0:7] STEP_STORE_CHECKS       = 8'd34;

// Data service
localparam [0:7] STEP_POLLED       = 8'd35;
localparam [0:7] STEP_CHECK_POLL   = 8'd36;
localparam [0:7] STEP_PROCEED      = 8'd37;
localparam [0:7] STEP_RESUME       = 8'd38;
localparam [0:7] STEP_RESUMED      = 8'd39;
localparam [0:7] STEP_READ_BYTE    = 8'd40;
localparam [0:7] STEP_READ_ADDRESS = 8'd41;
localparam [0:7] STEP_STORE_BYTE   = 8'd42;
localparam [0:7] STEP_WRITE_BYTE   = 8'd43;
localparam [0:7] STEP_FETCH_BYTE   = 8'd44;
localparam [0:7] STEP_GIVE_BYTE    = 8'd45;
localparam [0:7] STEP_ADVANCE      = 8'd46;
localparam [0:7] STEP_NO_BYTE      = 8'd47;
localparam [0:7] STEP_STOP_DATA    = 8'd48;
localparam [0:7] STEP_EMPTY_BUFFER = 8'd49;
localparam [0:7] STEP_SKIP_BUFFER  = 8'd50;
localparam [0:7] STEP_FILL_BUFFER  = 8'd51;
localparam [0:7] STEP_HALT_BUSY    = 8'd52;
localparam [0:7] STEP_CLOSE        = 8'd53;

// CCWs
localparam [0:7] STEP_FETCH_CCW     = 8'd54;
localparam [0:7] STEP_FOLLOW_TIC    = 8'd55;
localparam [0:7] STEP_CCW_COMMAND   = 8'd56;
localparam [0:7] STEP_CCW_KEEP      = 8'd57;
localparam [0:7] STEP_CCW_ADDRESS   = 8'd58;
localparam [0:7] STEP_CCW_FLAGS     = 8'd59;
localparam [0:7] STEP_CCW_COUNT     = 8'd60;
localparam [0:7] STEP_BAD_CCW       = 8'd61;
localparam [0:7] STEP_CCW_FAILED    = 8'd62;
localparam [0:7] STEP_CHAIN_COMMAND = 8'd63;
localparam [0:7] STEP_SKIP_CCW      = 8'd64;
localparam [0:7] STEP_NEXT_COMMAND  = 8'd65;
localparam [0:7] STEP_CHECK_CCW     = 8'd66;

// Initial selection
localparam [0:7] STEP_SELECT         = 8'd67;
localparam [0:7] STEP_FREE_COUNT     = 8'd68;
localparam [0:7] STEP_FREE_TEST      = 8'd69;
localparam [0:7] STEP_PRESENT        = 8'd70;
localparam [0:7] STEP_ADDRESS_OUT    = 8'd71;
localparam [0:7] STEP_REPLY_UNIT     = 8'd72;
localparam [0:7] STEP_REPLY_TAGS     = 8'd73;
localparam [0:7] STEP_REPLY_COUNT    = 8'd74;
localparam [0:7] STEP_COMPARE        = 8'd75;
localparam [0:7] STEP_COMMAND_BYTE   = 8'd76;
localparam [0:7] STEP_COMMAND_OUT    = 8'd77;
localparam [0:7] STEP_SORT_SELECTION = 8'd78;
localparam [0:7] STEP_KEEP_UCW       = 8'd79;
localparam [0:7] STEP_KEEP_KEY       = 8'd80;
localparam [0:7] STEP_KEEP_FLAGS     = 8'd81;
localparam [0:7] STEP_KEEP_UNIT      = 8'd82;
localparam [0:7] STEP_STATUS_COUNT   = 8'd83;
localparam [0:7] STEP_STATUS_TEST    = 8'd84;
localparam [0:7] STEP_INITIAL_STATUS = 8'd85;
localparam [0:7] STEP_ZERO_TEST      = 8'd86;
localparam [0:7] STEP_BEGIN_DATA     = 8'd87;
localparam [0:7] STEP_ACCEPTED       = 8'd88;
localparam [0:7] STEP_GO_ON          = 8'd89;
localparam [0:7] STEP_NO_UNIT        = 8'd90;
localparam [0:7] STEP_UNIT_BUSY      = 8'd91;
localparam [0:7] STEP_HALT_UNIT      = 8'd92;

// Status
localparam [0:7] STEP_TAKE_STATUS       = 8'd93;
localparam [0:7] STEP_MEASURE           = 8'd94;
localparam [0:7] STEP_JUDGE             = 8'd95;
localparam [0:7] STEP_CHAIN_ON          = 8'd96;
localparam [0:7] STEP_AWAIT_END         = 8'd97;
localparam [0:7] STEP_ACCEPT_AND_LET_GO = 8'd98;
localparam [0:7] STEP_ACCEPT_AND_STAY   = 8'd99;
localparam [0:7] STEP_UNASKED           = 8'd100;
localparam [0:7] STEP_STACK_ENDING      = 8'd101;
localparam [0:7] STEP_CUT_SHORT         = 8'd102;
localparam [0:7] STEP_NO_STATUS         = 8'd103;
localparam [0:7] STEP_ENDING            = 8'd104;
localparam [0:7] STEP_FIND_ROOM         = 8'd105;
localparam [0:7] STEP_ACCEPT_ENDING     = 8'd106;
localparam [0:7] STEP_END_OPERATION     = 8'd107;
localparam [0:7] STEP_FIND_BUFFER       = 8'd108;
localparam [0:7] STEP_POST_ENDING       = 8'd109;
localparam [0:7] STEP_POST_UNIT         = 8'd110;
localparam [0:7] STEP_POST_PCI          = 8'd111;
localparam [0:7] STEP_POST_FOUND        = 8'd112;

// Instructions and interruptions
localparam [0:7] STEP_INSTRUCTION       = 8'd113;
localparam [0:7] STEP_SORT_HALT         = 8'd114;
localparam [0:7] STEP_SORT_TEST         = 8'd115;
localparam [0:7] STEP_BUSY              = 8'd116;
localparam [0:7] STEP_START             = 8'd117;
localparam [0:7] STEP_CAW_KEY           = 8'd118;
localparam [0:7] STEP_CAW_ADDRESS       = 8'd119;
localparam [0:7] STEP_CAW_FOLLOWED      = 8'd120;
localparam [0:7] STEP_TEST              = 8'd121;
localparam [0:7] STEP_HALT              = 8'd122;
localparam [0:7] STEP_PROBE             = 8'd123;
localparam [0:7] STEP_BAD_UNIT          = 8'd124;
localparam [0:7] STEP_BAD_UNIT_LOGGED   = 8'd125;
localparam [0:7] STEP_INTERRUPTION      = 8'd126;
localparam [0:7] STEP_SORT_INTERRUPTION = 8'd127;
localparam [0:7] STEP_TAKE_ENDING       = 8'd128;
localparam [0:7] STEP_LET_GO            = 8'd129;
localparam [0:7] STEP_LEAVE             = 8'd130;
localparam [0:7] STEP_LEFT              = 8'd131;
localparam [0:7] STEP_CSW               = 8'd132;
localparam [0:7] STEP_CSW_KEY           = 8'd133;
localparam [0:7] STEP_CSW_ADDRESS       = 8'd134;
localparam [0:7] STEP_CSW_STATUS        = 8'd135;
localparam [0:7] STEP_CSW_COUNT         = 8'd136;
localparam [0:7] STEP_STORED            = 8'd137;
localparam [0:7] STEP_FORGET            = 8'd138;
localparam [0:7] STEP_WITHDRAW          = 8'd139;
localparam [0:7] STEP_FINISH            = 8'd140;
localparam [0:7] STEP_RELEASE           = 8'd141;
localparam [0:7] STEP_CSW_STATUS_ONLY   = 8'd142;
localparam [0:7] STEP_NOT_OPERATIONAL   = 8'd143;

// Initial program load
localparam [0:7] STEP_LOAD            = 8'd144;
localparam [0:7] STEP_LOAD_ORIGIN     = 8'd145;
localparam [0:7] STEP_LOAD_COMMAND    = 8'd146;
localparam [0:7] STEP_LOAD_ADDRESS    = 8'd147;
localparam [0:7] STEP_LOAD_FLAGS      = 8'd148;
localparam [0:7] STEP_LOAD_COUNT      = 8'd149;
localparam [0:7] STEP_LOAD_END        = 8'd150;
localparam [0:7] STEP_LOAD_FAILED     = 8'd151;
localparam [0:7] STEP_LOAD_BAD_STATUS = 8'd152;
localparam [0:7] STEP_LOAD_CHECK      = 8'd153;
localparam [0:7] STEP_LOADED          = 8'd154;
localparam [0:7] STEP_LOAD_UNIT       = 8'd155;

// Interface control checks
localparam [0:7] STEP_NOT_FREE            = 8'd156;
localparam [0:7] STEP_NO_REPLY            = 8'd157;
localparam [0:7] STEP_WRONG_ADDRESS       = 8'd158;
localparam [0:7] STEP_WRONG_IN_CHAIN      = 8'd159;
localparam [0:7] STEP_NO_STATUS_IN        = 8'd160;
localparam [0:7] STEP_UNFINISHED          = 8'd161;
localparam [0:7] STEP_MISSING_IN_CHAIN    = 8'd162;
localparam [0:7] STEP_MISSING_INTERRUPTER = 8'd163;
localparam [0:7] STEP_STUCK_ANSWER        = 8'd164;
localparam [0:7] STEP_STUCK_UNIT          = 8'd165;
localparam [0:7] STEP_STUCK_STACKED       = 8'd166;
localparam [0:7] STEP_STUCK_HALTED        = 8'd167;
localparam [0:7] STEP_STUCK_IN_CHAIN      = 8'd168;
localparam [0:7] STEP_BAD_REPLY           = 8'd169;
localparam [0:7] STEP_FAIL                = 8'd170;
localparam [0:7] STEP_RESET_LEAD          = 8'd171;
localparam [0:7] STEP_RESET_DOWN          = 8'd172;
localparam [0:7] STEP_RESET_COUNT         = 8'd173;
localparam [0:7] STEP_RESET_UP            = 8'd174;
localparam [0:7] STEP_RESET_OVER          = 8'd175;

// Log-out
localparam [0:7] STEP_LOG           = 8'd176;
localparam [0:7] STEP_LOG_ADDRESS   = 8'd177;
localparam [0:7] STEP_LOG_DATA      = 8'd178;
localparam [0:7] STEP_LOG_EXTENSION = 8'd179;

// Targets that are no step. None leads to STEP_IDLE, so that can mean "none is given".
localparam [0:7] FOLLOWING = STEP_IDLE;
localparam [0:7] RETURN    = 8'd254;
localparam [0:7] DISPATCH  = 8'd255;  // whatever priority finds most urgent

// verilator lint_on UNUSEDPARAM
