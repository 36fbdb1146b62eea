#include "report/interface_lines.h"

#include "chan360/ports.h"

#define NAMES_OF(bus)                                                                              \
    {                                                                                              \
        bus,                                                                                       \
        {                                                                                          \
            [BUS_LINE_SELECT_OUT] = (bus ".select_out"),                                           \
            [BUS_LINE_ADDRESS_OUT] = (bus ".address_out"),                                         \
            [BUS_LINE_COMMAND_OUT] = (bus ".command_out"),                                         \
            [BUS_LINE_SERVICE_OUT] = (bus ".service_out"), [BUS_LINE_BUS_OUT] = (bus ".bus_out"),  \
            [BUS_LINE_REQUEST_IN] = (bus ".request_in"),                                           \
            [BUS_LINE_SELECT_IN] = (bus ".select_in"),                                             \
            [BUS_LINE_OPERATIONAL_IN] = (bus ".operational_in"),                                   \
            [BUS_LINE_ADDRESS_IN] = (bus ".address_in"),                                           \
            [BUS_LINE_STATUS_IN] = (bus ".status_in"),                                             \
            [BUS_LINE_SERVICE_IN] = (bus ".service_in"), [BUS_LINE_BUS_IN] = (bus ".bus_in"),      \
        }                                                                                          \
    }

static const struct {
    const char *name;
    const char *lines[BUS_LINE_COUNT];
} INTERFACES[CHAN360_MAX_INTERFACES] = {
    NAMES_OF("bus"), NAMES_OF("bus1"), NAMES_OF("bus2"), NAMES_OF("bus3"), NAMES_OF("bus4"),
};

const char *interface_name(uint8_t interface)
{
    return INTERFACES[interface].name;
}

const char *interface_line_name(uint8_t interface, interface_line_t line)
{
    return INTERFACES[interface].lines[line];
}
