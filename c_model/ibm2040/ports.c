/* The signal table's rows for the ports that a Model 40's channel has besides those of every one.
 */
#include "ibm2040/logic.h"

static const chan360_signal_t rows[] = {
    INPUT(host.reset, 1, "power-on reset; one clock is enough"),
    INPUT(host.tick_enable, 1, "this clock is a tick"),
    INPUT(host.channel_address, 4, "jumpers: the channel's number"),
    INPUT(host.channel_type, 2, "jumpers: 0 for a selector, 1 for the multiplexer"),
    INPUT(host.real_timers, 1, "jumper: 82 ms to wait for a free interface, and not 80 us"),
    INPUT(host.manual_timing, 1,
          "jumper: IBM's hold-out gap, which is shorter than the standard's"),

    OUTPUT(data_flow.request, 1, "the channel has a microinstruction for the CPU's data flow"),
    INPUT(data_flow.hold, 1, "it must begin no cycle, since another channel goes first"),
    OUTPUT(data_flow.borrowed, 1, "this cycle is the channel's, and the CPU stands still"),

    INPUT(panel.log_on_machine_check, 1, "switch: log out after a control check"),
    INPUT(panel.stop_on_ros, 1, "switch: stop before the microinstruction at panel.ros_address"),
    INPUT(panel.ros_address, ROBAR_BITS, "switches: an address from IBM's manual"),
    INPUT(panel.test, 1, "switch: manual channel test, in which keys stand in for the units"),
    INPUT(panel.unit_address, 8, "the load unit switches: bus in"),
    INPUT(panel.request_in, 1, "key: request in"),
    INPUT(panel.select_in, 1, "key: select in"),
    INPUT(panel.operational_in, 1, "key: operational in"),
    INPUT(panel.address_in, 1, "key: address in"),
    INPUT(panel.status_in, 1, "key: status in"),
    INPUT(panel.service_in, 1, "key: service in"),
};
const chan360_unit_t ibm2040_port_signals = SIGNAL_ROWS(rows);
