#include "report/ccw_words.h"

#include "chan360/architecture.h"
#include "report/words.h"

/* The fields of a CCW, by how far from the right they end. */
enum {
    COMMAND_SHIFT = 56,
    ADDRESS_SHIFT = 32,
    FLAGS_SHIFT = 24,
    CLASS_MASK = 0x0F,
};

const char CAW_FAULT_WORDS[] = "has a bit on that must be zero";
const char IDAW_FAULT_WORDS[] = "has a high byte that is not zero, or is not at a 2K boundary";

static const char *direction_words(uint8_t command)
{
    if ((command & CHAN360_COMMAND_WRITE) != 0) {
        return "from";
    }
    return (command & CLASS_MASK) == CHAN360_COMMAND_READ_BACKWARD ? "down from" : "to";
}

phrase_t ccw_words_area(uint8_t command, uint32_t address, uint8_t flags, uint16_t count)
{
    const bool is_control =
        (command & CHAN360_COMMAND_NO_OPERATION) == CHAN360_COMMAND_NO_OPERATION;
    const bool is_indirect = (flags & CHAN360_FLAG_IDA) != 0;
    phrase_t phrase =
        words("%s%s %s %s%06X", is_control ? "at most " : "", words_count(count, "byte").text,
              direction_words(command), is_indirect ? "the areas listed at " : "", address);

    if (flags != 0) {
        words_append(&phrase, ", flags %s", meaning_of_flags(flags).text);
    }
    return phrase;
}

const char *ccw_words_fault(uint64_t ccw, ccw_setting_t setting)
{
    const unsigned class = ccw >> COMMAND_SHIFT & CLASS_MASK;
    const bool is_indirect =
        (ccw >> FLAGS_SHIFT & CHAN360_FLAG_IDA) != 0 && setting.has_indirect_addressing;

    if (class == CHAN360_COMMAND_TIC) {
        return setting.follows_tic ? "is a TIC, which the CAW or another TIC may not name"
                                   : "is a TIC to an address that is no multiple of 8";
    }
    if (class == 0 && !setting.chains_data) {
        return "has an invalid command";
    }
    if ((uint16_t)ccw == 0) {
        return "has a count of zero";
    }
    if (is_indirect && (ccw >> ADDRESS_SHIFT) % sizeof(uint32_t) != 0) {
        return "names a list of IDAWs that is not on a word boundary";
    }
    return "has a flag bit on that must be zero";
}

phrase_t ccw_words_wrong_length(uint16_t count_left)
{
    if (count_left == 0) {
        return words("Incorrect length: the unit goes on, but the count is used up");
    }
    return words("Incorrect length: the transfer is over with %s of the count left",
                 words_count(count_left, "byte").text);
}
