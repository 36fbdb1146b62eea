// Part of ros.v: the microprogram of both kinds of channel.
//
// A microinstruction takes one cycle, or four if it has a storage cycle. Everything in it takes
// effect at its end, and its branches see the state before that. Unless it says otherwise, the
// step below it comes next.
//
// Dump, undump and initial selection have the lengths that the manual gives ("Dump/Undump", "IPL
// Machine Status Chart for Multiplex Channel"). The listings are in another book, so the rest is
// ours.

// Dispatch. The clock stops in IDLE. A routine that was dispatched returns to ATTEND.
STEP_IDLE, STEP_ATTEND: go(DISPATCH);

// Dump and undump. A selector saves A and D alone. There is no CPU whose stats and ROAR could be
// saved, so those two words are zero.
STEP_DUMP:         order(ORDER_DUMP);
STEP_DUMP_A:       write(FROM_A, LOCAL_A);
STEP_DUMP_D:       begin write(FROM_D, LOCAL_D); when(IF_SELECTOR, DISPATCH); end
STEP_DUMP_B:       write(FROM_B, LOCAL_B);
STEP_DUMP_C:       write(FROM_C, LOCAL_C);
STEP_DUMP_STATS:   write(FROM_ZERO, LOCAL_STATS);
STEP_DUMP_ROAR:    begin write(FROM_ZERO, LOCAL_ROAR); go(DISPATCH); end
STEP_UNDUMP_ROAR:  read(LOCAL_ROAR, TO_NOWHERE);
STEP_UNDUMP_STATS: read(LOCAL_STATS, TO_NOWHERE);
STEP_UNDUMP_C:     read(LOCAL_C, TO_C);
STEP_UNDUMP_B:     read(LOCAL_B, TO_B);
STEP_UNDUMP_D:     read(LOCAL_D, TO_D);
STEP_UNDUMP_A:     begin read(LOCAL_A, TO_A); order(ORDER_UNDUMP); end
STEP_UNDUMP:       go(DISPATCH);

// Each of these loops is dispatched again for as long as its cause lasts. 128 passes are 80 us.
STEP_WAIT_POLL:   begin count(OF_64);  when(IF_LATE, STEP_SILENT_UNIT);    go(DISPATCH); end
STEP_WAIT_ANSWER: begin count(OF_128); when(IF_LATE, STEP_STUCK_ANSWER);   go(DISPATCH); end
STEP_WAIT_TAG:    begin count(OF_52);  when(IF_LATE, STEP_BURST);          go(DISPATCH); end
STEP_WAIT_LEAVE:  begin count(OF_128); when(IF_LATE, STEP_STUCK_UNIT);     go(DISPATCH); end
STEP_WAIT_CHAIN:  begin count(OF_32);  when(IF_LATE, STEP_STUCK_IN_CHAIN); go(DISPATCH); end
STEP_SILENT_UNIT: begin signal(SIGNAL_SILENT); go(STEP_ATTEND); end
STEP_BURST:       begin signal(SIGNAL_BURST); go(DISPATCH); end

// Subroutines: a UCW comes to the registers, and goes back. A selector's never leaves them.
STEP_FETCH_UCW:          begin write(FROM_UCW_ADDRESS, LOCAL_UCW); to_o = TO_A;
                               when(IF_SELECTOR, RETURN); end
STEP_FETCH_COUNT:        read_ucw(UCW_COUNT, TO_T);
STEP_FETCH_FLAGS:        begin read_ucw(UCW_FLAGS, TO_C); order(ORDER_UCW_FLAGS); end
STEP_FETCH_DATA_ADDRESS: begin read_ucw(UCW_DATA_ADDRESS, TO_NOWHERE); extend_into(LOCAL_DATA); end
STEP_FETCH_CHECKS:       begin read_ucw(UCW_CHECKS, TO_C); order(ORDER_UCW_CHECKS); end
STEP_FETCH_CCW_ADDRESS:  begin read_ucw(UCW_CCW_ADDRESS, TO_NOWHERE); extend_into(LOCAL_CCW);
                               go(RETURN); end
STEP_STORE_UCW:          begin read(LOCAL_UCW, TO_A); order(ORDER_PUT_AWAY); end
STEP_STORE_COUNT:        write_ucw(UCW_COUNT, FROM_T);
STEP_STORE_DATA_ADDRESS: begin write_ucw(UCW_DATA_ADDRESS, FROM_LOCAL); look_at(LOCAL_DATA); end
STEP_STORE_FLAGS:        begin write_ucw(UCW_FLAGS, FROM_FLAGS); look_at(LOCAL_DATA);
                               when(IF_UNCHANGED, RETURN); end
STEP_STORE_CCW_ADDRESS:  begin write_ucw(UCW_CCW_ADDRESS, FROM_LOCAL); look_at(LOCAL_CCW); end
STEP_STORE_CHECKS:       begin write_ucw(UCW_CHECKS, FROM_CHECKS); look_at(LOCAL_CCW);
                               go(RETURN); end

// A unit has taken a poll ("Mpx Data Service"), or its service was broken off for the CPU.
STEP_POLLED:     begin write(FROM_BUS_IN, LOCAL_UNIT); to_o = TO_UNIT; signal(SIGNAL_OPEN);
                       call(STEP_FETCH_UCW); end
STEP_CHECK_POLL: when(IF_WRONG_ADDRESS, STEP_BAD_REPLY);
STEP_PROCEED:    begin signal(SIGNAL_COMMAND); go(STEP_ATTEND); end
STEP_RESUME:     begin read(LOCAL_UNIT, TO_UNIT); signal(SIGNAL_OPEN); call(STEP_FETCH_UCW); end
STEP_RESUMED:    go(DISPATCH);

// The multiplexer moves a byte in seven cycles.
STEP_READ_BYTE:    begin move(FROM_BUS_IN, TO_C); signal(SIGNAL_SERVICE);
                         order(ORDER_TAKE_BYTE); end
STEP_READ_ADDRESS: begin read(LOCAL_DATA, TO_A); when(IF_SKIP, STEP_ADVANCE); end
STEP_STORE_BYTE:   begin store(STORE_DATA, FROM_C1_TWICE); go(STEP_ADVANCE); end
STEP_WRITE_BYTE:   read(LOCAL_DATA, TO_A);
STEP_FETCH_BYTE:   begin access_o = FETCH_DATA; move(FROM_MAIN_BYTE, TO_BUS_OUT);
                         when(IF_REFUSED, STEP_NO_BYTE); end
STEP_GIVE_BYTE:    begin signal(SIGNAL_SERVICE); order(ORDER_GIVE_BYTE); end
STEP_ADVANCE:      begin write(FROM_A, LOCAL_DATA); function_o = NEXT_BYTE; go(DISPATCH); end
STEP_NO_BYTE:      move(FROM_ZERO, TO_BUS_OUT);
STEP_STOP_DATA:    begin signal(SIGNAL_COMMAND); order(ORDER_STOP); go(STEP_ATTEND); end

// A selector's buffer service, for a halfword or a byte
STEP_EMPTY_BUFFER: begin store(STORE_DATA, FROM_BUFFER); order(ORDER_MOVE_BUFFER);
                         go(STEP_ATTEND); end
STEP_SKIP_BUFFER:  begin order(ORDER_MOVE_BUFFER); go(STEP_ATTEND); end
STEP_FILL_BUFFER:  begin fetch(FETCH_DATA, TO_NOWHERE); order(ORDER_MOVE_BUFFER);
                         go(STEP_ATTEND); end

STEP_HALT_BUSY:  begin signal(SIGNAL_DISCONNECT); go(STEP_ATTEND); end
STEP_CLOSE:      begin signal(SIGNAL_CLOSE); go(STEP_ATTEND); end

// Subroutine: the next CCW, or that to which a TIC or the CAW leads ("I/O Program Checks"). The
// CSW will name the CCW that was bad, or else the TIC that led outside storage.
STEP_FETCH_CCW:   begin read(LOCAL_CCW, TO_A); order(ORDER_NO_TIC); go(STEP_CCW_COMMAND); end
STEP_FOLLOW_TIC:  begin read(LOCAL_DATA, TO_A); order(ORDER_TIC); when(IF_STOPPED, STEP_CCW_FAILED);
                        or_when(IF_BAD_TIC, STEP_BAD_CCW); end
STEP_CCW_COMMAND: begin fetch(FETCH_CCW, TO_C); when(IF_TIC_ASTRAY, STEP_CCW_FAILED); end
STEP_CCW_KEEP:    begin write(FROM_A, LOCAL_CCW); emit_o = REST_OF_CCW;
                        when(IF_STOPPED, STEP_CCW_FAILED); end
STEP_CCW_ADDRESS: begin fetch(FETCH_CCW, TO_S); extend_into(LOCAL_DATA);
                        when(IF_TIC, STEP_FOLLOW_TIC); end
STEP_CCW_FLAGS:   begin fetch(FETCH_CCW, TO_NOWHERE); order(ORDER_CCW_FLAGS);
                        when(IF_BAD_CCW, STEP_BAD_CCW); end
STEP_CCW_COUNT:   begin fetch(FETCH_CCW, TO_T); when(IF_ZERO, STEP_BAD_CCW); go(RETURN); end
STEP_BAD_CCW:     order(ORDER_PROGRAM_CHECK);
STEP_CCW_FAILED:  begin when(IF_CONTROL_CHECK, STEP_LOG); go(RETURN); end

// Command chaining
STEP_CHAIN_COMMAND: when(IF_NO_MODIFIER, STEP_NEXT_COMMAND);
STEP_SKIP_CCW:      begin write(FROM_LOCAL, LOCAL_CCW); emit_o = WHOLE_CCW; end
STEP_NEXT_COMMAND:  call(STEP_FETCH_CCW);
STEP_CHECK_CCW:     when(IF_STOPPED, STEP_NO_STATUS);

// Initial selection, with the command in C0. ADDRESS_OUT is step 0 of the manual's trace. The loops
// last up to 81.9 ms, 60 us, 40 us and 40 us.
STEP_SELECT:         begin look_at(LOCAL_BUFFER); order(ORDER_WITHDRAW_UNIT); signal(SIGNAL_OPEN);
                           clear_b; end
STEP_FREE_COUNT:     begin count(OF_65536); when(IF_LATE, STEP_NOT_FREE); end
STEP_FREE_TEST:      begin when(IF_FREE, STEP_PRESENT); go(STEP_FREE_COUNT); end
STEP_PRESENT:        begin move(FROM_UNIT, TO_BUS_OUT); clear_b; end
STEP_ADDRESS_OUT:    signal(SIGNAL_ADDRESS);
STEP_REPLY_UNIT:     when(IF_UNOBTAINABLE, STEP_NO_UNIT);
STEP_REPLY_TAGS:     begin when(IF_ADDRESS_IN, STEP_COMPARE);
                           or_when(IF_SHORT_BUSY, STEP_UNIT_BUSY); end
STEP_REPLY_COUNT:    begin count(OF_32); when(IF_LATE, STEP_NO_REPLY); go(STEP_REPLY_UNIT); end
STEP_COMPARE:        begin when(IF_WRONG_ADDRESS, STEP_WRONG_ADDRESS);
                           or_when(IF_HALT_IO, STEP_HALT_UNIT); end
STEP_COMMAND_BYTE:   begin move(FROM_COMMAND, TO_BUS_OUT); clear_b; end
STEP_COMMAND_OUT:    signal(SIGNAL_COMMAND);
STEP_SORT_SELECTION: begin when(IF_PROBING, STEP_STATUS_COUNT);
                           or_when(IF_SELECTOR, STEP_KEEP_UNIT); end
STEP_KEEP_UCW:       read(LOCAL_UCW, TO_A);
STEP_KEEP_KEY:       begin write_ucw(UCW_COUNT, FROM_T); call(STEP_STORE_CCW_ADDRESS); end
STEP_KEEP_FLAGS:     write(FROM_FLAGS, LOCAL_FLAGS);
STEP_KEEP_UNIT:      write(FROM_UNIT, LOCAL_UNIT);
STEP_STATUS_COUNT:   begin count(OF_32); when(IF_LATE, STEP_NO_STATUS_IN); end
STEP_STATUS_TEST:    begin when(IF_STATUS_IN, STEP_INITIAL_STATUS); go(STEP_STATUS_COUNT); end
STEP_INITIAL_STATUS: begin move(FROM_BUS_IN, TO_C); when(IF_BAD_PARITY, STEP_BAD_REPLY);
                           or_when(IF_PROBING, STEP_LET_GO); end
STEP_ZERO_TEST:      when(IF_STATUS, STEP_JUDGE);
STEP_BEGIN_DATA:     begin signal(SIGNAL_SERVICE); order(ORDER_BEGIN_DATA); clear_b; end
STEP_ACCEPTED:       begin count(OF_64); when(IF_LATE, STEP_UNFINISHED);
                           or_when(IF_ANSWERED, STEP_GO_ON); go(STEP_ACCEPTED); end
STEP_GO_ON:          begin order(ORDER_GO_ON); go(DISPATCH); end
STEP_NO_UNIT:        begin when(IF_INTERRUPTION, STEP_MISSING_INTERRUPTER);
                           or_when(IF_SERVING, STEP_NOT_OPERATIONAL); go(STEP_MISSING_IN_CHAIN); end
STEP_UNIT_BUSY:      begin move(FROM_BUS_IN, TO_C); when(IF_BAD_PARITY, STEP_BAD_REPLY);
                           go(STEP_ENDING); end
STEP_HALT_UNIT:      begin signal(SIGNAL_DISCONNECT); clear_b; go(STEP_LEAVE); end

// Status, which is kept in C1 ("Mpx Status In")
STEP_TAKE_STATUS:       begin move(FROM_BUS_IN, TO_C); when(IF_BAD_PARITY, STEP_BAD_REPLY);
                              or_when(IF_NOT_WORKING, STEP_UNASKED); end
STEP_MEASURE:           order(ORDER_MEASURE);
STEP_JUDGE:             begin when(IF_CHAINS, STEP_CHAIN_ON); or_when(IF_AWAITS, STEP_AWAIT_END);
                              go(STEP_ENDING); end
STEP_CHAIN_ON:          begin signal(SIGNAL_CHAIN); go(STEP_ACCEPT_AND_LET_GO); end
STEP_AWAIT_END:         begin signal(SIGNAL_WILL_CHAIN);
                              when(IF_SELECTOR, STEP_ACCEPT_AND_STAY); end
STEP_ACCEPT_AND_LET_GO: begin signal(SIGNAL_LET_GO); clear_b; when(IF_SERVING, STEP_ACCEPTED);
                              go(STEP_ATTEND); end
STEP_ACCEPT_AND_STAY:   begin signal(SIGNAL_SERVICE); clear_b; go(STEP_ACCEPTED); end
STEP_UNASKED:           begin signal(SIGNAL_STACK); when(IF_MAY_QUEUE_UNIT, STEP_POST_UNIT);
                              go(STEP_ATTEND); end
STEP_STACK_ENDING:      begin signal(SIGNAL_STACK); go(STEP_ATTEND); end

// The end of an operation, with no status or with that in C1
STEP_CUT_SHORT:     order(ORDER_MEASURE);
STEP_NO_STATUS:     begin move(FROM_ZERO, TO_C); signal(SIGNAL_CANCEL);
                          when(IF_LOADING, STEP_LOAD_FAILED); or_when(IF_SERVING, STEP_LEFT);
                          go(STEP_END_OPERATION); end
STEP_ENDING:        begin when(IF_LOADING, STEP_LOAD_END); or_when(IF_SERVING, STEP_LET_GO); end
STEP_FIND_ROOM:     begin look_at(LOCAL_BUFFER); when(IF_MUST_STACK, STEP_STACK_ENDING); end
STEP_ACCEPT_ENDING: signal(SIGNAL_LET_GO);
STEP_END_OPERATION: begin write(FROM_C, LOCAL_DATA); order(ORDER_END); end

// The interrupt buffer. An ending that finds no room waits in its UCW for the search.
STEP_FIND_BUFFER: begin look_at(LOCAL_BUFFER); when(IF_NO_ROOM, DISPATCH); end
STEP_POST_ENDING: post(FROM_UNIT, HOLDS_ENDING);
STEP_POST_UNIT:   post(FROM_UNIT, HOLDS_UNIT);
STEP_POST_PCI:    post(FROM_UNIT, HOLDS_PCI);
STEP_POST_FOUND:  post(FROM_FOUND_UNIT, HOLDS_ENDING);

// Start I/O, Test I/O and Halt I/O. To probe is to select with no CCW.
STEP_INSTRUCTION:     begin move(FROM_CPU_UNIT, TO_UNIT); order(ORDER_TAKE_CPU);
                            call(STEP_FETCH_UCW); end
STEP_SORT_HALT:       begin when(IF_BAD_UNIT, STEP_BAD_UNIT); or_when(IF_HALT_IO, STEP_HALT); end
STEP_SORT_TEST:       begin when(IF_TEST_IO, STEP_TEST); or_when(IF_IDLE, STEP_START); end
STEP_BUSY:            begin emit({14'd0, CC_BUSY}, TO_CODE); go(STEP_RELEASE); end
STEP_START:           begin emit(CAW_ADDRESS, TO_A); order(ORDER_NO_TIC); end
STEP_CAW_KEY:         begin fetch(FETCH_FIXED, TO_C); order(ORDER_CAW_KEY); end
STEP_CAW_ADDRESS:     begin fetch(FETCH_FIXED, TO_NOWHERE); extend_into(LOCAL_DATA);
                            call(STEP_FOLLOW_TIC); end
STEP_CAW_FOLLOWED:    begin when(IF_STOPPED, STEP_NO_STATUS); go(STEP_SELECT); end
STEP_TEST:            begin look_at(LOCAL_BUFFER); when(IF_IDLE, STEP_PROBE);
                            or_when(IF_OWN_ENDING, STEP_TAKE_ENDING); go(STEP_BUSY); end
STEP_HALT:            begin order(ORDER_HALT); when(IF_ENDED, STEP_RELEASE); end
STEP_PROBE:           begin move(FROM_ZERO, TO_C); order(ORDER_PROBE); go(STEP_SELECT); end
STEP_BAD_UNIT:        begin move(FROM_ZERO, TO_C); call(STEP_LOG); end
STEP_BAD_UNIT_LOGGED: go(STEP_CSW);

// An interruption: a unit's stacked status, an ending, or else a PCI
STEP_INTERRUPTION:      begin read(LOCAL_BUFFER, TO_UNIT); order(ORDER_TAKE_CPU);
                              call(STEP_FETCH_UCW); end
STEP_SORT_INTERRUPTION: begin move(FROM_ZERO, TO_C); when(IF_IDLE, STEP_PROBE);
                              or_when(IF_ENDED, STEP_TAKE_ENDING); go(STEP_CSW); end
STEP_TAKE_ENDING:       begin read(LOCAL_DATA, TO_C); go(STEP_CSW); end

// The CPU is answered once the unit has left.
STEP_LET_GO:          begin signal(SIGNAL_LET_GO); clear_b; end
STEP_LEAVE:           begin count(OF_64); when(IF_LATE, STEP_UNFINISHED);
                            or_when(IF_DEPARTED, STEP_LEFT); go(STEP_LEAVE); end
STEP_LEFT:            begin signal(SIGNAL_CLOSE); when(IF_LOADING, STEP_LOADED);
                            or_when(IF_AVAILABLE, STEP_FINISH); end
STEP_CSW:             begin emit(CSW_ADDRESS, TO_A); when(IF_STATUS_ONLY, STEP_CSW_STATUS_ONLY); end
STEP_CSW_KEY:         begin store(STORE_FIXED, FROM_KEY); look_at(LOCAL_CCW); end
STEP_CSW_ADDRESS:     begin store(STORE_FIXED, FROM_LOCAL); look_at(LOCAL_CCW); end
STEP_CSW_STATUS:      begin store(STORE_FIXED, FROM_STATUS); when(IF_STATUS_ONLY, STEP_STORED); end
STEP_CSW_COUNT:       store(STORE_FIXED, FROM_T);
STEP_STORED:          begin emit({14'd0, CC_CSW_STORED}, TO_CODE); order(ORDER_TOLD);
                            when(IF_KEEPS, STEP_FINISH); end
STEP_FORGET:          begin write(FROM_ZERO, LOCAL_CCW); order(ORDER_FORGET); end
STEP_WITHDRAW:        begin look_at(LOCAL_BUFFER); order(ORDER_WITHDRAW); end
STEP_FINISH:          begin when(IF_SELECTOR, STEP_RELEASE); call(STEP_STORE_UCW); end
STEP_RELEASE:         begin order(ORDER_RELEASE); go(DISPATCH); end
STEP_CSW_STATUS_ONLY: begin emit(CSW_STATUS_ADDRESS, TO_A); go(STEP_CSW_STATUS); end
STEP_NOT_OPERATIONAL: begin emit({14'd0, CC_NOT_OPERATIONAL}, TO_CODE); signal(SIGNAL_CLOSE);
                            when(IF_LOADING, STEP_LOAD_FAILED); or_when(IF_PROBING, STEP_FINISH);
                            go(STEP_FORGET); end

// An IPL stores its first CCW at 0, and chains to it. If it fails the CPU is never released.
STEP_LOAD:            begin move(FROM_CPU_UNIT, TO_UNIT); order(ORDER_TAKE_CPU);
                            call(STEP_FETCH_UCW); end
STEP_LOAD_ORIGIN:     move(FROM_ZERO, TO_A);
STEP_LOAD_COMMAND:    begin store(STORE_FIXED, FROM_ZERO); emit_o = IPL_COMMAND; end
STEP_LOAD_ADDRESS:    store(STORE_FIXED, FROM_ZERO);
STEP_LOAD_FLAGS:      begin store(STORE_FIXED, FROM_ZERO); emit_o = IPL_FLAGS; end
STEP_LOAD_COUNT:      begin store(STORE_FIXED, FROM_ZERO); emit_o = IPL_COUNT;
                            go(STEP_NEXT_COMMAND); end
STEP_LOAD_END:        when(IF_NORMAL, STEP_LET_GO);
STEP_LOAD_FAILED:     begin signal(SIGNAL_LET_GO); order(ORDER_GO_ON);
                            when(IF_ANY_CHECK, STEP_LOAD_CHECK); end
STEP_LOAD_BAD_STATUS,
STEP_LOAD_CHECK:      begin order(ORDER_FORGET); go(STEP_ATTEND); end
STEP_LOADED:          emit(IPL_UNIT_ADDRESS, TO_A);
STEP_LOAD_UNIT:       begin store(STORE_FIXED, FROM_IO_ADDRESS); go(STEP_FORGET); end

// Each cause of an interface control check has a step of its own, whose address is logged
// ("Interface Control Check (ICC)").
STEP_NOT_FREE, STEP_NO_REPLY, STEP_WRONG_IN_CHAIN, STEP_NO_STATUS_IN, STEP_MISSING_IN_CHAIN,
STEP_MISSING_INTERRUPTER, STEP_STUCK_ANSWER, STEP_STUCK_STACKED, STEP_STUCK_HALTED,
STEP_STUCK_IN_CHAIN: fail;
STEP_WRONG_ADDRESS:  begin order(ORDER_INTERFACE_CHECK); when(IF_SERVING, STEP_FAIL); end
STEP_UNFINISHED:     begin when(IF_DISCONNECTING, STEP_STUCK_HALTED); fail; end
STEP_STUCK_UNIT:     begin when(IF_DISCONNECTING, STEP_STUCK_HALTED);
                           or_when(IF_STACKED, STEP_STUCK_STACKED); fail; end
STEP_BAD_REPLY:      order(ORDER_INTERFACE_CHECK);
STEP_FAIL:           call(STEP_LOG);

// The selective reset. An ending that is waiting already just gains the check.
STEP_RESET_LEAD:  begin signal(SIGNAL_SUPPRESS); clear_b; end
STEP_RESET_DOWN:  signal(SIGNAL_DROP_OPERATIONAL);
STEP_RESET_COUNT: begin count(OF_10); when(IF_LATE, STEP_RESET_UP); go(STEP_RESET_COUNT); end
STEP_RESET_UP:    signal(SIGNAL_RAISE_OPERATIONAL);
STEP_RESET_OVER:  begin signal(SIGNAL_RESET_OVER); when(IF_ENDED, STEP_ATTEND);
                        go(STEP_CUT_SHORT); end

// Subroutine: the log-out, a block of two halfwords at a time
STEP_LOG:           when(IF_NO_LOG, RETURN);
STEP_LOG_ADDRESS:   move(FROM_LOG_ADDRESS, TO_A);
STEP_LOG_DATA:      begin store(STORE_FIXED, FROM_LOG_DATA); look_at(LOCAL_LOG); end
STEP_LOG_EXTENSION: begin store(STORE_FIXED, FROM_LOG_EXTENSION); look_at(LOCAL_LOG);
                          order(ORDER_NEXT_BLOCK); when(IF_MORE_BLOCKS, STEP_LOG_ADDRESS);
                          go(RETURN); end
