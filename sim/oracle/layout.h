/* How a channel divides its units among interfaces and subchannels. This is all that the oracle
 * takes from a kind of channel. */
#ifndef SIM_ORACLE_LAYOUT_H
#define SIM_ORACLE_LAYOUT_H

#include "chan360/channel.h"
#include "scenario/scenario.h"

typedef struct {
    bool is_multiplexer;
    uint8_t interfaces; /* that are installed; none if there is no such channel */
    uint8_t (*interface_of)(uint8_t unit);
} layout_t;

layout_t layout_of(const scenario_channel_t *channel);

/* It need not be installed. */
uint8_t layout_interface(const layout_t *layout, uint8_t unit);

/* Whether each unit of the interface has a subchannel of its own. Otherwise they share one. */
bool layout_is_multiplex(const layout_t *layout, uint8_t interface);

bool layout_shares_subchannel(const layout_t *layout, uint8_t unit, uint8_t other);

#endif
