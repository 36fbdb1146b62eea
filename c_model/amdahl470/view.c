/* The traces that a waveform of a 470 channel opens with. */
#include "amdahl470/units.h"

#define NUMBER(group, signal)                                                                      \
    {                                                                                              \
        group, signal, CHAN360_AS_NUMBER                                                           \
    }

const chan360_trace_t amdahl470_view[] = {
    NUMBER("Channel state", "scs.gts"),
    NUMBER("Channel state", "scs.held"),
    NUMBER("Channel state", "scs.unit"),
    NUMBER("Channel state", "scs.burst"),
    NUMBER("Channel state", "scs.top"),
    NUMBER("Channel state", "scs.count"),
    NUMBER("Channel state", "scs.ciclp"),
    NUMBER("Channel state", "scs.daclp"),

    NUMBER("Interface", "bus.request_in"),
    NUMBER("Interface", "bus.select_out"),
    NUMBER("Interface", "bus.address_out"),
    NUMBER("Interface", "bus.operational_in"),
    NUMBER("Interface", "bus.address_in"),
    NUMBER("Interface", "bus.command_out"),
    NUMBER("Interface", "bus.status_in"),
    NUMBER("Interface", "bus.service_in"),
    NUMBER("Interface", "bus.service_out"),
    NUMBER("Interface", "bus.suppress_out"),
    NUMBER("Interface", "bus.bus_out"),
    NUMBER("Interface", "bus.bus_in"),

    NUMBER("Bus extension", "bus.mark_0_in"),
    NUMBER("Bus extension", "bus.mark_1_in"),
    NUMBER("Bus extension", "bus.mark_1_out"),
    NUMBER("Bus extension", "bus.bus_1_out"),
    NUMBER("Bus extension", "bus.bus_1_in"),

    NUMBER("OCL", "seen.channel"),
    NUMBER("OCL", "ocl.job"),
    NUMBER("OCL", "ocl.ols"),
    NUMBER("OCL", "ocl.verdict"),
    NUMBER("OCL", "subchannel.state"),
    {"OCL", "subchannel.command", CHAN360_AS_COMMAND},
    {"OCL", "subchannel.flags", CHAN360_AS_FLAGS},
    NUMBER("OCL", "subchannel.command_address"),
    {"OCL", "subchannel.unit_status", CHAN360_AS_UNIT_STATUS},
    {"OCL", "subchannel.channel_status", CHAN360_AS_CHANNEL_STATUS},

    NUMBER("DACL", "dacl.channel"),
    NUMBER("DACL", "dacl.step"),
    NUMBER("DACL", "dacl.address"),
    NUMBER("DACL", "dacl.data"),
    NUMBER("DACL", "bcu.storage_request"),

    NUMBER("CPU", "cpu.select_channel"),
    NUMBER("CPU", "cpu.release"),
    NUMBER("CPU", "cpu.condition_code"),
    NUMBER("CPU", "cpu.interrupt_request"),

    NUMBER(NULL, NULL),
};
