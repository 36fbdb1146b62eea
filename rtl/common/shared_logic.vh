// The functions that any channel's units may use.

// The next state of what IBM calls a latch; here it is a flip-flop. Turning it off wins.
function latch(input is_on, input turn_on, input turn_off);
  latch = (is_on || turn_on) && !turn_off;
endfunction

// Parity is odd, so a byte's parity bit is ~^byte. A 24-bit register has three such bits.
// Its argument descends: given a constant, Yosys 0.23 takes the wrong part of one that ascends.
function [2:0] address_parity(input [23:0] three_bytes);
  address_parity = {~^three_bytes[23:16], ~^three_bytes[15:8], ~^three_bytes[7:0]};
endfunction
