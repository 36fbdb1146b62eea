/* The formats that System/360 fixes for every channel: fixed storage locations, the channel
 * command word (CCW), the channel status word (CSW) and the sense byte.
 *
 * IBM numbers bits from the most significant, so bit 0 of a byte is 0x80. */
#ifndef CHAN360_ARCHITECTURE_H
#define CHAN360_ARCHITECTURE_H

enum {
    CHAN360_CSW_ADDRESS = 0x40,
    CHAN360_CAW_ADDRESS = 0x48,
    CHAN360_CHANNEL_ID_ADDRESS = 0xA8,   /* System/370 */
    CHAN360_IOEL_POINTER_ADDRESS = 0xAC, /* System/370: says where the extended logout goes */
    CHAN360_WORD = 4,                    /* bytes */
    CHAN360_DOUBLEWORD = 8,              /* bytes */
    CHAN360_KEY_BLOCK = 0x800,           /* bytes that share one storage key */
    CHAN360_MAX_STORAGE = 0x1000000,     /* bytes that 24 address bits reach */
    CHAN360_MAX_CHANNELS = 16,
    CHAN360_MAX_CPUS = 4,
    CHAN360_PREFIXED_SIZE = 0x1000, /* bytes of low storage that each CPU has to itself */
};

/* CCW bits 32-37. */
typedef enum {
    CHAN360_FLAG_CHAIN_DATA = 0x80,
    CHAN360_FLAG_CHAIN_COMMAND = 0x40,
    CHAN360_FLAG_SLI = 0x20,
    CHAN360_FLAG_SKIP = 0x10,
    CHAN360_FLAG_PCI = 0x08,
    CHAN360_FLAG_IDA = 0x04,
} chan360_flag_t;

/* The commands that mean the same to every device. */
typedef enum {
    CHAN360_COMMAND_TEST_IO = 0x00,
    CHAN360_COMMAND_WRITE = 0x01,
    CHAN360_COMMAND_READ = 0x02,
    CHAN360_COMMAND_NO_OPERATION = 0x03,
    CHAN360_COMMAND_SENSE = 0x04,
    CHAN360_COMMAND_TIC = 0x08,
    CHAN360_COMMAND_READ_BACKWARD = 0x0C,
    CHAN360_COMMAND_SENSE_ID = 0xE4,
} chan360_command_t;

/* CSW bits 32-39. */
typedef enum {
    CHAN360_ATTENTION = 0x80,
    CHAN360_STATUS_MODIFIER = 0x40,
    CHAN360_CONTROL_UNIT_END = 0x20,
    CHAN360_BUSY = 0x10,
    CHAN360_CHANNEL_END = 0x08,
    CHAN360_DEVICE_END = 0x04,
    CHAN360_UNIT_CHECK = 0x02,
    CHAN360_UNIT_EXCEPTION = 0x01,
} chan360_unit_status_t;

/* With mark 0 in, and with or without device end, this status asks for command retry. */
enum {
    CHAN360_RETRY_STATUS = CHAN360_STATUS_MODIFIER | CHAN360_CHANNEL_END | CHAN360_UNIT_CHECK,
};

/* CSW bits 40-47. */
typedef enum {
    CHAN360_PCI = 0x80,
    CHAN360_INCORRECT_LENGTH = 0x40,
    CHAN360_PROGRAM_CHECK = 0x20,
    CHAN360_PROTECTION_CHECK = 0x10,
    CHAN360_CHANNEL_DATA_CHECK = 0x08,
    CHAN360_CHANNEL_CONTROL_CHECK = 0x04,
    CHAN360_INTERFACE_CONTROL_CHECK = 0x02,
    CHAN360_CHAINING_CHECK = 0x01,
} chan360_channel_status_t;

/* The first sense byte. */
typedef enum {
    CHAN360_SENSE_COMMAND_REJECT = 0x80,
    CHAN360_SENSE_INTERVENTION_REQUIRED = 0x40,
    CHAN360_SENSE_BUS_OUT_CHECK = 0x20,
    CHAN360_SENSE_EQUIPMENT_CHECK = 0x10,
    CHAN360_SENSE_DATA_CHECK = 0x08,
    CHAN360_SENSE_OVERRUN = 0x04,
} chan360_sense_t;

#endif
