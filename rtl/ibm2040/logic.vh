// The functions that the Model 40's units share. They need codes.vh.

`include "shared_logic.vh"

// Where a word of local storage lies ("Main Storage Allocation for Log Out", "IPL Machine Status
// Chart for Multiplex Channel"). Of the multiplexer's dump area the manual gives only the last
// word. Every selector has SC1's words. It has one unit, so one word names that and is its
// interrupt buffer; and it has no UCW, so that address is scratch.
function [6:0] local_address(input [3:0] purpose, input of_selector);
  case (purpose)
    LOCAL_DATA:   local_address = of_selector ? 7'h25 : 7'h26;
    LOCAL_CCW:    local_address = of_selector ? 7'h22 : 7'h08;
    LOCAL_UCW:    local_address = of_selector ? 7'h07 : 7'h27;
    LOCAL_UNIT:   local_address = of_selector ? 7'h24 : 7'h28;
    LOCAL_FLAGS:  local_address = 7'h29;
    LOCAL_BUFFER: local_address = of_selector ? 7'h24 : 7'h2A;
    LOCAL_A:      local_address = of_selector ? 7'h20 : 7'h4A;
    LOCAL_B:      local_address = 7'h4B;
    LOCAL_C:      local_address = 7'h4C;
    LOCAL_D:      local_address = of_selector ? 7'h21 : 7'h4D;
    LOCAL_STATS:  local_address = 7'h4E;
    default:      local_address = 7'h4F;
  endcase
endfunction
