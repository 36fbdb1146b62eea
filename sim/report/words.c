#include "report/words.h"

#include <inttypes.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "support/ebcdic.h"
#include "support/quantity.h"

enum {
    EBCDIC_FULL_STOP = 0x4B,
    COMMAND_CLASS_MASK = 0x0F,
    WORD_BITS = 32,
    BYTES_IN_KB = 1000,
    WHOLE_KB_FROM = 100,
};

static void append(phrase_t *phrase, const char *format, va_list arguments)
{
    const size_t length = strlen(phrase->text);

    (void)vsnprintf(phrase->text + length, sizeof phrase->text - length, format, arguments);
}

phrase_t words(const char *format, ...)
{
    phrase_t phrase = {""};
    va_list arguments;

    va_start(arguments, format);
    append(&phrase, format, arguments);
    va_end(arguments);
    return phrase;
}

void words_append(phrase_t *phrase, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    append(phrase, format, arguments);
    va_end(arguments);
}

phrase_t words_count(uint64_t count, const char *noun)
{
    return words("%" PRIu64 " %s%s", count, noun, count == 1 ? "" : "s");
}

phrase_t words_character(uint8_t byte)
{
    const char character = ebcdic_printable(byte);

    if (byte == EBCDIC_BLANK) {
        return words("blank");
    }
    return character == '.' && byte != EBCDIC_FULL_STOP ? (phrase_t){""} : words("'%c'", character);
}

phrase_t words_data(uint8_t byte)
{
    const phrase_t character = words_character(byte);

    return words("%02X%s%s", byte, character.text[0] != '\0' ? " " : "", character.text);
}

phrase_t words_status(uint8_t status)
{
    return status == 0 ? words("00")
                       : words("%02X (%s)", status, meaning_of_unit_status(status).text);
}

/* The other bits of a command mean something to the device alone. */
phrase_t words_command(uint8_t command)
{
    const bool is_modified =
        command > CHAN360_COMMAND_SENSE && command != CHAN360_COMMAND_READ_BACKWARD;
    const bool is_valid = (command & COMMAND_CLASS_MASK) != 0;

    if (command == CHAN360_COMMAND_TEST_IO) {
        return words("00 (Test I/O)");
    }
    return words("%02X (%s%s)", command, is_modified && is_valid ? "a kind of " : "",
                 meaning_of_command(command));
}

phrase_t words_bits(uint8_t byte)
{
    phrase_t phrase = {""};

    for (unsigned bit = 0; bit < CHAR_BIT; bit++) {
        phrase.text[bit] = (byte >> (CHAR_BIT - 1 - bit) & 1) != 0 ? '1' : '0';
    }
    return phrase;
}

phrase_t words_doubleword(uint64_t value)
{
    return words("%08" PRIX32 " %08" PRIX32, (uint32_t)(value >> WORD_BITS), (uint32_t)value);
}

phrase_t words_rate(uint64_t bytes, uint64_t ns)
{
    const double kb_per_s = (double)bytes * QUANTITY_NS_PER_S / BYTES_IN_KB / (double)ns;

    return words("%.*f KB/s", kb_per_s < WHOLE_KB_FROM ? 1 : 0, kb_per_s);
}
