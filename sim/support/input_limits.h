/* How much an input may hold. Each is far above real use, and keeps a damaged file from taking all
 * memory. docs/files.md lists them. */
#ifndef SIM_SUPPORT_INPUT_LIMITS_H
#define SIM_SUPPORT_INPUT_LIMITS_H

enum {
    MEBIBYTE = 0x100000,

    LIMIT_FILE_MIB = 512,   /* three full reels of tape; it also ends a stream that has no end */
    LIMIT_LOADED_MIB = 256, /* by all of a scenario's `load` statements */

    LIMIT_TEXT_MIB = 64, /* and of a deck of card images */
    LIMIT_TEXT_LINES = 1000000,
    LIMIT_TEXT_LINE_MIB = 1,

    LIMIT_TAPE_MIB = 512, /* once it is expanded */
    LIMIT_TAPE_RECORDS = 4000000,

    LIMIT_WAVE_PIECE_MIB = 16, /* a word of VCD, or a line of CSV */
    LIMIT_VCD_DEPTH = 256,
    LIMIT_VCD_NAME = 4096, /* with its scopes */
    LIMIT_VCD_WIDTH = 0x100000,
    LIMIT_VCD_DECLARED_MIB = 512, /* for the names and values of all variables */
    LIMIT_CSV_COLUMNS = 4096,
};

#endif
