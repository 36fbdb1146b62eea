// The in lines as the channel gets them: from the cable, or with the channel test switch at manual
// from the six tag keys and the load unit switches ("Manual Interface").
`default_nettype none

module ibm2040_keys (
  input  wire       operational_in_i,  // from the cable
  input  wire       select_in_i,
  input  wire       address_in_i,
  input  wire       status_in_i,
  input  wire       service_in_i,
  input  wire       request_in_i,
  input  wire [0:7] bus_in_i,
  input  wire       bus_in_parity_i,
  input  wire       panel_test_i,      // from the panel
  input  wire [0:7] panel_unit_address_i,
  input  wire       panel_request_in_i,
  input  wire       panel_select_in_i,
  input  wire       panel_operational_in_i,
  input  wire       panel_address_in_i,
  input  wire       panel_status_in_i,
  input  wire       panel_service_in_i,

  output wire       operational_in_o,
  output wire       select_in_o,
  output wire       address_in_o,
  output wire       status_in_o,
  output wire       service_in_o,
  output wire       request_in_o,
  output wire [0:7] bus_in_o,
  output wire       bad_parity_o       // it has even parity
);
  assign operational_in_o = panel_test_i ? panel_operational_in_i : operational_in_i;
  assign select_in_o      = panel_test_i ? panel_select_in_i      : select_in_i;
  assign address_in_o     = panel_test_i ? panel_address_in_i     : address_in_i;
  assign status_in_o      = panel_test_i ? panel_status_in_i      : status_in_i;
  assign service_in_o     = panel_test_i ? panel_service_in_i     : service_in_i;
  assign request_in_o     = panel_test_i ? panel_request_in_i     : request_in_i;
  assign bus_in_o         = panel_test_i ? panel_unit_address_i   : bus_in_i;
  assign bad_parity_o     = !panel_test_i && ~^{bus_in_i, bus_in_parity_i};
endmodule

`default_nettype wire
