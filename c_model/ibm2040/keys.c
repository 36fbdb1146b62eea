/* The in lines as the channel gets them: from the cable, or with the channel test switch at manual
 * from the six tag keys and the load unit switches ("Manual Interface"). */
#include "ibm2040/logic.h"

static const chan360_signal_t rows[] = {
    WIRE(keys.operational_in, 1, "operational in, from the cable or its key"),
    WIRE(keys.select_in, 1, "select in, likewise"),
    WIRE(keys.address_in, 1, "address in"),
    WIRE(keys.status_in, 1, "status in"),
    WIRE(keys.service_in, 1, "service in"),
    WIRE(keys.request_in, 1, "request in"),
    WIRE(keys.bus_in, 8, "bus in, or the load unit switches"),
    WIRE(keys.bad_parity, 1, "it has even parity"),
};
const chan360_unit_t ibm2040_keys_signals = SIGNAL_ROWS(rows);

void ibm2040_keys_settle(ibm2040_t *ch)
{
    const chan360_panel_in_t *panel = &ch->in.panel;
    const chan360_bus_in_t *bus = &ch->in.bus;
    const bool manual = panel->test;

    ch->keys = (ibm2040_keys_t){
        .operational_in = manual ? panel->operational_in : bus->operational_in,
        .select_in = manual ? panel->select_in : bus->select_in,
        .address_in = manual ? panel->address_in : bus->address_in,
        .status_in = manual ? panel->status_in : bus->status_in,
        .service_in = manual ? panel->service_in : bus->service_in,
        .request_in = manual ? panel->request_in : bus->request_in,
        .bus_in = manual ? panel->unit_address : bus->bus_in,
        .bad_parity = !manual && bus->bus_in_parity != parity_of(bus->bus_in),
    };
}
