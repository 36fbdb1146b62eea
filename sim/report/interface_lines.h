/* The names that the signal table has for the lines of each bus-and-tag interface. */
#ifndef SIM_REPORT_INTERFACE_LINES_H
#define SIM_REPORT_INTERFACE_LINES_H

#include <stdint.h>

typedef enum {
    BUS_LINE_SELECT_OUT,
    BUS_LINE_ADDRESS_OUT,
    BUS_LINE_COMMAND_OUT,
    BUS_LINE_SERVICE_OUT,
    BUS_LINE_BUS_OUT,
    BUS_LINE_REQUEST_IN,
    BUS_LINE_SELECT_IN,
    BUS_LINE_OPERATIONAL_IN,
    BUS_LINE_ADDRESS_IN,
    BUS_LINE_STATUS_IN,
    BUS_LINE_SERVICE_IN,
    BUS_LINE_BUS_IN,
    BUS_LINE_COUNT
} interface_line_t;

/* "bus", "bus1" */
const char *interface_name(uint8_t interface);

/* "bus1.select_out" */
const char *interface_line_name(uint8_t interface, interface_line_t line);

#endif
