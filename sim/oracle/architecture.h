/* The formats of System/360 input/output, from the Principles of Operation. They are written out
 * again here so that the oracle shares nothing with the model that it judges. */
#ifndef SIM_ORACLE_ARCHITECTURE_H
#define SIM_ORACLE_ARCHITECTURE_H

enum {
    BYTE_BITS = 8,
    ALL_BITS = 0xFF,
    WORD_BYTES = 4,
    DOUBLEWORD_BYTES = 8,
    BLOCK_BYTES = 2048, /* of a storage key, and of an indirect address */
    ADDRESS_BYTES = 3,
    ADDRESS_MASK = 0xFFFFFF,
    COUNT_BYTES = 2,
    KEY_SHIFT = 4, /* in the first byte of the CAW and the CSW */
    CHANNEL_LIMIT = 16,
    UNIT_LIMIT = 256,
};

/* Fixed locations */
enum {
    IPL_DEVICE_AT = 0x02,
    IPL_BYTES = 24,
    CSW_AT = 0x40,
    CAW_AT = 0x48,
    CHANNEL_ID_AT = 0xA8, /* these two: of System/370 */
    LOGOUT_POINTER_AT = 0xAC,
};

/* The first byte of a channel ID */
enum {
    ID_SELECTOR = 0x00,
    ID_BYTE_MULTIPLEXER = 0x10,
    ID_BLOCK_MULTIPLEXER = 0x20,
};

/* Where the fields begin. The address is at the same place in the CAW, an IDAW and the CSW. */
enum {
    FIELD_ADDRESS = 1,
    FIELD_FLAGS = 4,
    FIELD_UNIT_STATUS = 4,
    FIELD_CHANNEL_STATUS = 5,
    FIELD_COUNT = 6,
};

enum {
    CCW_CHAIN_DATA = 0x80,
    CCW_CHAIN_COMMAND = 0x40,
    CCW_SUPPRESS_LENGTH = 0x20,
    CCW_SKIP = 0x10,
    CCW_PCI = 0x08,
    CCW_INDIRECT = 0x04,
    CCW_RESERVED = 0x03,
    CAW_RESERVED = 0x0F,
};

/* The low four bits of a command */
enum {
    CODE_MASK = 0x0F,
    CODE_INVALID = 0x00,
    CODE_TEST_IO = 0x00,    /* on the interface */
    CODE_OUTPUT_BIT = 0x01, /* write and control have it */
    CODE_WRITE = 0x01,
    CODE_READ = 0x02,
    CODE_NO_OPERATION = 0x03,
    CODE_SENSE = 0x04,
    CODE_TIC = 0x08,
    CODE_READ_BACKWARD = 0x0C,
};

enum {
    UNIT_ATTENTION = 0x80,
    UNIT_MODIFIER = 0x40,
    UNIT_CONTROL_END = 0x20,
    UNIT_BUSY = 0x10,
    UNIT_CHANNEL_END = 0x08,
    UNIT_DEVICE_END = 0x04,
    UNIT_CHECK = 0x02,
    UNIT_EXCEPTION = 0x01,
    UNIT_BOTH_ENDS = UNIT_CHANNEL_END | UNIT_DEVICE_END,
    UNIT_UNUSUAL = UNIT_ATTENTION | UNIT_CONTROL_END | UNIT_BUSY | UNIT_CHECK | UNIT_EXCEPTION,
    UNIT_RETRY = UNIT_MODIFIER | UNIT_CHANNEL_END | UNIT_CHECK, /* with or without device end */
};

/* Channel status */
enum {
    CSW_PCI = 0x80,
    CSW_INCORRECT_LENGTH = 0x40,
    CSW_PROGRAM_CHECK = 0x20,
    CSW_PROTECTION_CHECK = 0x10,
    CSW_DATA_CHECK = 0x08,
    CSW_CONTROL_CHECK = 0x04,
    CSW_INTERFACE_CHECK = 0x02,
    CSW_CHAINING_CHECK = 0x01,
    CSW_PROGRAM_ERRORS = CSW_PROGRAM_CHECK | CSW_PROTECTION_CHECK,
    CSW_CONTROL_ERRORS = CSW_CONTROL_CHECK | CSW_INTERFACE_CHECK,
    CSW_MACHINE_ERRORS = CSW_DATA_CHECK | CSW_CONTROL_ERRORS,
};

/* Condition codes */
enum {
    CC_AVAILABLE = 0, /* Start I/O: started. Halt I/O: an interruption is pending */
    CC_STORED = 1,    /* Test Channel: an interruption is pending */
    CC_BUSY = 2,      /* Halt I/O: the burst has been ended */
    CC_NOT_OPERATIONAL = 3,
};

#endif
