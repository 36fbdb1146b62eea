// The few words in which the 470's units are written. Section names in their comments are those of
// Amdahl's 470V/5-I Machine Reference Manual. Included after codes.vh.

// Each of these looks at a few fields of an entry.
// verilator lint_off UNUSEDSIGNAL

function is_output(input [`SCS] of);
  is_output = of[`SCS_TOP] == OPERATION_WRITE;
endfunction

// The bytes in its buffer.
function [0:5] fill_of(input [`SCS] of);
  fill_of = is_output(of) ? of[`SCS_DACLP] - of[`SCS_CICLP] : of[`SCS_CICLP] - of[`SCS_DACLP];
endfunction

function has_input(input [`SCS] of);
  has_input = !is_output(of) && of[`SCS_CICLP] != of[`SCS_DACLP];
endfunction

// Any check but a data check ends the transfer.
function is_stopped(input [`SCS] of);
  is_stopped = of[`SCS_OVERFLOW] || of[`SCS_PROGRAM_CHECK] || of[`SCS_PROTECTION_CHECK] ||
               |(of[`SCS_CAUSES] & (ANY_IFCC | ANY_CCC));
endfunction

// Its interface is free, and no selection is to come.
function is_free(input [`SCS] of);
  is_free = of[`SCS_GTS] == GTS_IDLE && !of[`SCS_SELECT];
endfunction

// verilator lint_on UNUSEDSIGNAL

// Channel data check, channel control check and interface control check.
function [0:2] machine_checks(input [0:10] noted);
  machine_checks = {|(noted & ANY_CDC), |(noted & ANY_CCC), |(noted & ANY_IFCC)};
endfunction

// Adds causes of checks, and marks the kinds that have now come more than once.
function [0:10] with_causes(input [0:10] noted, input [0:10] more);
  with_causes = noted | more | {8'd0,
                                |(noted & ANY_CDC) && |(more & ANY_CDC),
                                |(noted & ANY_IFCC) && |(more & ANY_IFCC),
                                |(noted & ANY_CCC) && |(more & ANY_CCC)};
endfunction

// Whether a subchannel wants an interruption, by the first three bits of its status.
function interrupts(input [2:0] state_and_pci);
  interrupts = state_and_pci[2:1] == SUBCHANNEL_ENDED || state_and_pci[0];
endfunction
