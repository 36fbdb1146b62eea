#include "report/event_story.h"

#include <inttypes.h>

#include "report/words.h"

static const char *const INSTRUCTIONS[] = {
    [STATEMENT_SIO] = "Start I/O",          [STATEMENT_TIO] = "Test I/O",
    [STATEMENT_HIO] = "Halt I/O",           [STATEMENT_TCH] = "Test Channel",
    [STATEMENT_STIDC] = "Store Channel ID",
};

/* Empty for a statement that is not worth a line. */
static phrase_t statement_words(const statement_t *statement)
{
    const uint8_t channel = statement->channel;

    switch (statement->kind) {
    case STATEMENT_SIO:
    case STATEMENT_TIO:
    case STATEMENT_HIO:
        return words("the CPU gives %s for device %X%02X", INSTRUCTIONS[statement->kind], channel,
                     statement->unit);
    case STATEMENT_TCH:
    case STATEMENT_STIDC:
        return words("the CPU gives %s for channel %X", INSTRUCTIONS[statement->kind], channel);
    case STATEMENT_IPL:
        return words("the operator loads a program from device %X%02X", channel, statement->unit);
    case STATEMENT_RESET:
        return words("the operator resets the system");
    case STATEMENT_WAIT:
        return words("the CPU waits for an interruption");
    case STATEMENT_DRAIN:
        return words("the CPU takes interruptions until all is quiet");
    case STATEMENT_RUN:
        return words("the CPU takes no interruption for %s",
                     meaning_of_time(statement->time_ns).text);
    case STATEMENT_SENSE:
        return words("the CPU asks device %X%02X for its sense bytes", channel, statement->unit);
    case STATEMENT_SCAN:
        return words("the CPU gives Test I/O to each unit of channel %X", channel);
    case STATEMENT_SET:
        return words("%s is set to %" PRIX64, statement->signal->name, statement->level);
    case STATEMENT_PRESS:
        return words("%s is pressed", statement->signal->name);
    case STATEMENT_FAULT:
        return words("a fault is armed on channel %X", channel);
    case STATEMENT_STORAGE_FAULT:
        return words("the byte at %06X gets bad parity", statement->address);
    default:
        return (phrase_t){""};
    }
}

void tell_statement(teller_t *teller, const statement_t *statement)
{
    const phrase_t phrase = statement_words(statement);

    if (phrase.text[0] != '\0') {
        tell(teller, PROGRAM_VOICE, "Line %u: %s", statement->line, phrase.text);
    }
}

static void tell_csw(teller_t *teller, const uint8_t *csw)
{
    if (csw != NULL) {
        tell(teller, PROGRAM_VOICE, "The CSW is %s", meaning_of_csw(csw).text);
    }
}

static void tell_condition_code(teller_t *teller, const run_event_t *event)
{
    const statement_kind_t kind = event->statement->kind;
    const uint8_t code = event->cpu.condition_code;

    tell(teller, PROGRAM_VOICE, "%s ends with condition code %u (%s), and the CPU goes on",
         INSTRUCTIONS[kind], code, meaning_of_condition_code(kind, code));
    tell_csw(teller, event->bytes);
}

static void tell_trouble(teller_t *teller, const run_event_t *event)
{
    if (event->statement != NULL) {
        tell(teller, TROUBLE_VOICE, "Line %u fails: %s", event->statement->line, event->message);
    } else {
        tell(teller, TROUBLE_VOICE, "%s", event->message);
    }
}

void tell_event(teller_t *teller, const run_event_t *event)
{
    switch (event->kind) {
    case EVENT_INSTRUCTION:
        tell_condition_code(teller, event);
        break;
    case EVENT_INTERRUPTION:
        tell(teller, PROGRAM_VOICE, "The CPU has taken the interruption from device %X%02X",
             event->cpu.channel, event->cpu.unit);
        tell_csw(teller, event->bytes);
        break;
    case EVENT_IPL:
        tell(teller, PROGRAM_VOICE, "The load is over after %s, and the CPU starts with the PSW %s",
             words_count(event->data_bytes, "byte").text,
             meaning_in_hex(event->bytes, NULL, CHAN360_DOUBLEWORD).text);
        break;
    case EVENT_SENSE:
        tell(teller, PROGRAM_VOICE, "The sense bytes are %s (%s)",
             meaning_in_hex(event->bytes, NULL, event->data_bytes).text,
             event->message[0] != '\0' ? event->message : "no error");
        break;
    case EVENT_SCAN:
        tell(teller, PROGRAM_VOICE, "These answer: %s",
             meaning_of_units(event->statement->channel, event->bytes, event->data_bytes).text);
        break;
    case EVENT_LOGOUT:
        tell(teller, PROGRAM_VOICE, "The logout at %06X is %s", event->address,
             meaning_in_hex(event->bytes, NULL, event->logout->length).text);
        break;
    case EVENT_INTERVAL:
        tell(teller, PROGRAM_VOICE, "Line %u measures %s", event->statement->line, event->message);
        break;
    case EVENT_REMARK:
        tell(teller, PROGRAM_VOICE, "Note: %s", event->message);
        break;
    case EVENT_FINDING:
        if (!event->fails) {
            tell(teller, TROUBLE_VOICE, "%s", event->message);
        }
        break;
    case EVENT_FAILURE:
    case EVENT_DIVERGENCE:
        tell_trouble(teller, event);
        break;
    default:
        break;
    }
}
