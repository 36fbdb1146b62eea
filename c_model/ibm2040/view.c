#include "ibm2040/view.h"

#define NUMBER(group, signal)                                                                      \
    {                                                                                              \
        group, signal, CHAN360_AS_NUMBER                                                           \
    }

#define CHANNEL_STATUS(group, signal)                                                              \
    {                                                                                              \
        group, signal, CHAN360_AS_CHANNEL_STATUS                                                   \
    }

#define SHARED_TRACES                                                                              \
    NUMBER("Microprogram", "data_flow.borrowed"), NUMBER("Microprogram", "sequencer.step"),        \
        NUMBER("Microprogram", "sequencer.robar"), NUMBER("Microprogram", "priority.dumped"),      \
        NUMBER("Microprogram", "adder.a"), NUMBER("Microprogram", "adder.b"),                      \
        NUMBER("Microprogram", "adder.c"), NUMBER("Microprogram", "adder.d"),                      \
        NUMBER("Interface", "bus.request_in"), NUMBER("Interface", "bus.select_out"),              \
        NUMBER("Interface", "bus.address_out"), NUMBER("Interface", "bus.operational_in"),         \
        NUMBER("Interface", "bus.address_in"), NUMBER("Interface", "bus.command_out"),             \
        NUMBER("Interface", "bus.status_in"), NUMBER("Interface", "bus.service_in"),               \
        NUMBER("Interface", "bus.service_out"), NUMBER("Interface", "bus.suppress_out"),           \
        NUMBER("Interface", "bus.bus_out"), NUMBER("Interface", "bus.bus_in"),                     \
        NUMBER("CPU", "cpu.select_channel"), NUMBER("CPU", "cpu.release"),                         \
        NUMBER("CPU", "cpu.condition_code"), NUMBER("CPU", "cpu.interrupt_request"),               \
        NUMBER("CPU", "interruption.holds"), NUMBER("Subchannel", "subchannel.unit"),              \
        NUMBER("Subchannel", "subchannel.op"), NUMBER("Subchannel", "subchannel.t"),               \
        CHANNEL_STATUS("Subchannel", "checks.channel_status")

const chan360_trace_t ibm2040_multiplexer_view[] = {
    SHARED_TRACES,
    NUMBER("Subchannel", "connection.burst"),

    NUMBER("Mpx storage", "mpx_storage.address"),
    NUMBER("Mpx storage", "mpx_storage.word"),
    NUMBER("Mpx storage", "mpx_storage.write"),

    NUMBER(NULL, NULL),
};

const chan360_trace_t ibm2040_selector_view[] = {
    SHARED_TRACES,
    NUMBER("Subchannel", "subchannel.s"),

    NUMBER("Buffer", "buffer.count"),
    NUMBER("Buffer", "buffer.w0"),
    NUMBER("Buffer", "buffer.w1"),
    NUMBER("Buffer", "buffer.w2"),
    NUMBER("Buffer", "buffer.w3"),
    NUMBER("Buffer", "buffer.w4"),

    NUMBER(NULL, NULL),
};
