// The functions that the 2870's units share. They need codes.vh.
// Their arguments descend: given a constant, Yosys 0.23 takes the wrong part of one that ascends.

`include "shared_logic.vh"

function [7:0] doubleword_parity(input [63:0] doubleword);
  integer n;
  for (n = 0; n < 8; n = n + 1) doubleword_parity[n] = ~^doubleword[8*n +: 8];
endfunction

// Units C0 to FF belong to the selector subchannels, sixteen to each.
function [2:0] port_of(input [7:0] device);
  port_of = device < FIRST_SELECTOR_UNIT ? MULTIPLEX : SSC_1 + {1'b0, device[5:4]};
endfunction

// The lowest selector subchannel whose line is up, or else the multiplex port. SSC 1 is leftmost.
function [2:0] first_selector(input [3:0] lines);
  casez (lines)
    4'b1???: first_selector = SSC_1;
    4'b01??: first_selector = SSC_2;
    4'b001?: first_selector = SSC_3;
    4'b0001: first_selector = SSC_4;
    default: first_selector = MULTIPLEX;
  endcase
endfunction

// A byte counter only counts up. For read backward its lane is inverted.
function [2:0] lane_of(input [2:0] place, input [1:0] direction);
  lane_of = direction == OPERATION_READ_BACKWARD ? ~place : place;
endfunction

function [7:0] byte_in_lane(input [63:0] doubleword, input [2:0] lane);
  byte_in_lane = doubleword[{~lane, 3'd0} +: 8];
endfunction

function [63:0] with_byte_in_lane(input [63:0] doubleword, input [2:0] lane, input [7:0] new_byte);
  integer n;
  for (n = 0; n < 8; n = n + 1) begin
    with_byte_in_lane[8*n +: 8] = ~lane == n[2:0] ? new_byte : doubleword[8*n +: 8];
  end
endfunction
