#include "ibm2870/view.h"

#define NUMBER(group, signal)                                                                      \
    {                                                                                              \
        group, signal, CHAN360_AS_NUMBER                                                           \
    }

#define TAGS(group, bus)                                                                           \
    NUMBER(group, bus ".request_in"), NUMBER(group, bus ".select_out"),                            \
        NUMBER(group, bus ".address_out"), NUMBER(group, bus ".operational_in"),                   \
        NUMBER(group, bus ".address_in"), NUMBER(group, bus ".command_out"),                       \
        NUMBER(group, bus ".status_in"), NUMBER(group, bus ".service_in"),                         \
        NUMBER(group, bus ".service_out"), NUMBER(group, bus ".suppress_out"),                     \
        NUMBER(group, bus ".bus_out"), NUMBER(group, bus ".bus_in")

#define SELECTOR(group, number)                                                                    \
    TAGS(group, "bus" number), NUMBER(group, "ssc" number "_buffers.byte_counter"),                \
        NUMBER(group, "ssc" number "_buffers.a"), NUMBER(group, "ssc" number "_buffers.b"),        \
        NUMBER(group, "ssc" number ".irpt_pend")

const chan360_trace_t ibm2870_view[] = {
    NUMBER("Main channel", "priority.job"),
    NUMBER("Main channel", "priority.unit"),
    NUMBER("Main channel", "sequencer.step"),
    NUMBER("Main channel", "control.operation"),
    NUMBER("Main channel", "control.address"),
    NUMBER("Main channel", "control.count"),
    NUMBER("Main channel", "control.byte_counter"),
    {"Main channel", "control.channel_status", CHAN360_AS_CHANNEL_STATUS},
    {"Main channel", "report.status", CHAN360_AS_UNIT_STATUS},
    NUMBER("Main channel", "data.value"),

    TAGS("Multiplex", "bus"),
    NUMBER("Multiplex", "mpx.burst"),

    NUMBER("CPU", "cpu.select_channel"),
    NUMBER("CPU", "cpu.release"),
    NUMBER("CPU", "cpu.condition_code"),
    NUMBER("CPU", "cpu.interrupt_request"),
    NUMBER("CPU", "queue.holds"),

    NUMBER("Mode triggers", "mode.trg_1"),
    NUMBER("Mode triggers", "mode.trg_2"),
    NUMBER("Mode triggers", "mode.trg_3"),
    NUMBER("Mode triggers", "mode.trg_4"),
    NUMBER("Mode triggers", "mode.trg_5"),
    NUMBER("Mode triggers", "mode.trg_6"),
    NUMBER("Mode triggers", "mode.trg_7"),
    NUMBER("Mode triggers", "mode.trg_8"),
    NUMBER("Mode triggers", "mode.trg_9"),
    NUMBER("Mode triggers", "mode.trg_10"),
    NUMBER("Mode triggers", "mode.trg_11"),

    SELECTOR("SSC 1", "1"),
    SELECTOR("SSC 2", "2"),
    SELECTOR("SSC 3", "3"),
    SELECTOR("SSC 4", "4"),

    NUMBER(NULL, NULL),
};
