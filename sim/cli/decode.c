/* chan360 decode: prints the sequences on an interface in words. */
#include <stdlib.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/interface_options.h"
#include "cli/step_text.h"
#include "protocol/decoder.h"
#include "support/ebcdic.h"
#include "support/memory.h"

enum {
    MAX_RUN = 4096, /* bytes; a longer transfer is printed as several */
    ROW_BYTES = 16,
    WORD_BYTES = 4,
    ROW_HEX_WIDTH = 35,
    ROW_MARGIN = TIME_COLUMN_WIDTH + sizeof "0C    " - 1,
};

static const option_t OPTIONS[] = {
    MAP_OPTION,        SCOPE_OPTION,     SAMPLE_RATE_OPTION,
    RESOLUTION_OPTION, STREAMING_OPTION, {"json", NULL, "Prints one JSON object", false},
};

typedef struct {
    bool json;
    uint64_t printed;

    /* Data bytes of one device, one after another, that are not yet printed */
    step_t first;
    wave_time_t last_time;
    size_t length;
    size_t wide; /* of those, how many came in two-byte transfers */
    size_t high_speed;
    uint8_t bytes[MAX_RUN];
    bool known[MAX_RUN];
    char digits[2 * MAX_RUN + 1];
    char text[MAX_RUN + 1];
} printer_t;

static void print_event(printer_t *printer, json_t *event)
{
    printf("%s", printer->printed != 0 ? ", " : "");
    print_json(stdout, event);
}

static void print_line(const step_t *step, const char *words)
{
    const bool has_device = step->kind != STEP_SYSTEM_RESET && step->kind != STEP_RESET;

    print_time_column(step->time);
    printf("%-2s  %s\n", has_device ? bus_text(step->device).text : "", words);
}

static void print_rows(const printer_t *printer)
{
    for (size_t row = 0; row < printer->length; row += ROW_BYTES) {
        const size_t length = printer->length - row < ROW_BYTES ? printer->length - row : ROW_BYTES;
        int width = 0;

        printf("%*s", (int)ROW_MARGIN, "");
        for (size_t i = 0; i < length; i++) {
            width += printf("%s%.2s", i != 0 && i % WORD_BYTES == 0 ? " " : "",
                            &printer->digits[2 * (row + i)]);
        }
        printf("%*s  |%.*s|\n", ROW_HEX_WIDTH - width, "", (int)length, &printer->text[row]);
    }
}

/* ", 4 in two-byte transfers", or nothing for none. */
static phrase_t share_words(size_t count, const char *words)
{
    phrase_t phrase = {""};

    if (count != 0) {
        (void)snprintf(phrase.text, sizeof phrase.text, ", %zu %s", count, words);
    }
    return phrase;
}

static void print_run(printer_t *printer)
{
    if (printer->length == 0) {
        return;
    }
    ebcdic_printable_text(printer->text, printer->bytes, printer->length);
    for (size_t i = 0; i < printer->length; i++) {
        if (!printer->known[i]) {
            printer->text[i] = '?';
        }
    }

    char *words = memory_printf("%s, %zu byte%s%s%s", step_data_words(&printer->first).text,
                                printer->length, plural(printer->length),
                                share_words(printer->wide, "in two-byte transfers").text,
                                share_words(printer->high_speed, "by the high-speed tags").text);
    if (printer->json) {
        json_t *event = step_json(&printer->first);

        put_text(event, "bytes", printer->digits);
        put_text(event, "message", words);
        put_text(event, "text", printer->text);
        put_time(event, "last_ns", printer->last_time);
        put_manners(event, printer->wide, printer->high_speed);
        print_event(printer, event);
    } else {
        print_line(&printer->first, words);
        print_rows(printer);
    }
    free(words);
    printer->printed++;
    printer->length = 0;
    printer->wide = 0;
    printer->high_speed = 0;
}

static void add_to_run(printer_t *printer, const step_t *step)
{
    if (printer->length == MAX_RUN || step->direction != printer->first.direction ||
        step->manner.streamed != printer->first.manner.streamed) {
        print_run(printer);
    }
    if (printer->length == 0) {
        printer->first = *step;
    }
    printer->last_time = step->time;
    printer->wide += step->manner.wide ? 1 : 0;
    printer->high_speed += step->manner.high_speed ? 1 : 0;
    printer->bytes[printer->length] = (uint8_t)step->byte.bits;
    printer->known[printer->length] = bus_has_byte(step->byte);
    memcpy(&printer->digits[2 * printer->length++], bus_text(step->byte).text, sizeof(bus_text_t));
}

static void print_step(printer_t *printer, const step_t *step)
{
    if (step->kind == STEP_DATA) {
        add_to_run(printer, step);
        return;
    }
    print_run(printer);
    if (printer->json) {
        print_event(printer, step_json(step));
    } else {
        print_line(step, step_words(step).text);
    }
    printer->printed++;
}

static void print_end(const printer_t *printer, const decoder_t *decoder, const sim_error_t *error)
{
    const wave_time_t end = decoder->capture->reader->time;
    const char *awaited = decoder->failed ? NULL : decoder_awaited(decoder);

    if (printer->json) {
        json_t *rest = json_object();

        put_text(rest, "scope", decoder->capture->taps[0].scope);
        put_time(rest, "end_ns", end);
        put_text(rest, "unfinished", awaited);
        put_text(rest, "error", decoder->failed ? error->text : NULL);
        printf("],");
        print_json_members(rest);
        printf("}\n");
    } else if (awaited != NULL) {
        print_time_column(end);
        printf("the capture ends while %s\n", awaited);
    } else if (printer->printed == 0 && !decoder->failed) {
        printf("%s shows no sequence\n", decoder->capture->reader->path);
    }
}

static bool decode_capture(capture_t *capture, const capture_source_t *source, bool json,
                           sim_error_t *error)
{
    printer_t *printer = memory_new(1, sizeof *printer);
    decoder_t decoder;
    step_t step;

    printer->json = json;
    interface_options_mention_others(capture, "--scope");
    printf("%s", json ? "{\"events\": [" : "");
    decoder_open(&decoder, capture, capture->taps[0].probes, source->resolution,
                 &source->streamers);
    while (decoder_next(&decoder, &step, error)) {
        print_step(printer, &step);
    }
    print_run(printer);
    print_end(printer, &decoder, error);
    decoder_close(&decoder);
    free(printer);
    return !decoder.failed;
}

static status_t decode(const arguments_t *arguments)
{
    const bool json = arguments_value(arguments, "json") != NULL;
    capture_source_t source;
    capture_t capture;
    sim_error_t error;

    if (!interface_options_read_source(arguments, &source, &error)) {
        return command_misused(&DECODE_COMMAND, &error);
    }

    const bool decoded = interface_options_open(&source, &capture, &error) &&
                         decode_capture(&capture, &source, json, &error);
    capture_close(&capture);
    return decoded ? STATUS_PASSED : command_failed(&error);
}

const command_t DECODE_COMMAND = {
    .name = "decode",
    .operands = "CAPTURE",
    .summary = "Prints the sequences on a bus-and-tag interface in words",
    .example = "chan360 run examples/tape-round-trip.chan --wave tape.vcd\n"
               "chan360 decode tape.vcd --scope model\n",
    .options = OPTIONS,
    .option_count = sizeof OPTIONS / sizeof OPTIONS[0],
    .execute = decode,
};
