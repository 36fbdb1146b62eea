#include "cli/arguments.h"

#include <ctype.h>
#include <errno.h>
#include <getopt.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/suggestion.h"

/* What getopt_long() returns. */
enum {
    FOUND_OPERAND = 1,
    FOUND_HELP = 'h',
    FOUND_NO_VALUE = ':',
    FOUND_FIRST_OPTION = UCHAR_MAX + 1,
};

/* The dash keeps operands in their places, and the colon keeps getopt_long() quiet. */
static const char SHORT_OPTIONS[] = "-:h";

static struct option *make_table(const option_t *options, size_t count)
{
    struct option *table = memory_new(count + 2, sizeof *table);

    for (size_t i = 0; i < count; i++) {
        table[i] = (struct option){
            .name = options[i].name,
            .has_arg = options[i].value != NULL ? required_argument : no_argument,
            .val = FOUND_FIRST_OPTION + (int)i,
        };
    }
    table[count] = (struct option){.name = "help", .val = FOUND_HELP};
    return table;
}

static bool unknown_option(const arguments_t *arguments, const char *argument, sim_error_t *error)
{
    const char *name = argument + strspn(argument, "-");
    suggestion_t suggestion = suggestion_for(name, strcspn(name, "="));

    for (size_t i = 0; i < arguments->option_count; i++) {
        suggestion_offer(&suggestion, arguments->options[i].name);
    }
    suggestion_offer(&suggestion, "help");
    error_set(error, "there is no option %s", argument);
    return suggestion_tell_option(&suggestion, error);
}

static bool refuse(const arguments_t *arguments, int found, const char *argument,
                   sim_error_t *error)
{
    if (optopt < FOUND_FIRST_OPTION) {
        return unknown_option(arguments, argument, error);
    }

    const option_t *option = &arguments->options[optopt - FOUND_FIRST_OPTION];
    if (found == FOUND_NO_VALUE) {
        return error_set(error, "--%s needs a value: --%s %s", option->name, option->name,
                         option->value);
    }
    return error_set(error, "--%s takes no value", option->name);
}

static bool take(arguments_t *arguments, int found, const char *argument, const option_t *options,
                 sim_error_t *error)
{
    if (found == FOUND_OPERAND) {
        arguments->operands[arguments->operand_count++] = optarg;
        return true;
    }
    if (found == FOUND_HELP) {
        arguments->help = true;
        return true;
    }
    if (found < FOUND_FIRST_OPTION) {
        return refuse(arguments, found, argument, error);
    }

    const int index = found - FOUND_FIRST_OPTION;
    if (arguments->values[index] != NULL && optarg != NULL && !options[index].repeats) {
        return error_set(error, "--%s is given twice", options[index].name);
    }
    arguments->values[index] = optarg != NULL ? optarg : "";

    value_list_t *list = &arguments->lists[index];
    list->items[list->count++] = arguments->values[index];
    return true;
}

bool arguments_read(arguments_t *arguments, int argc, char *argv[], const option_t *options,
                    size_t option_count, sim_error_t *error)
{
    struct option *table = make_table(options, option_count);
    char **words = argv + 1; /* from the command's name on */
    const int word_count = argc - 1;
    bool valid = true;

    *arguments = (arguments_t){
        .program = argv[0],
        .values = memory_new(option_count, sizeof *arguments->values),
        .lists = memory_new(option_count, sizeof *arguments->lists),
        .options = options,
        .option_count = option_count,
        .operands = memory_new((size_t)argc, sizeof *arguments->operands),
    };
    for (size_t i = 0; i < option_count; i++) {
        arguments->lists[i].items = memory_new((size_t)argc, sizeof(const char *));
    }
    while (valid) {
        const char *argument = words[optind];
        const int found = getopt_long(word_count, words, SHORT_OPTIONS, table, NULL);

        if (found == -1) {
            break;
        }
        valid = take(arguments, found, argument, options, error);
    }
    for (int i = optind; i < word_count; i++) {
        arguments->operands[arguments->operand_count++] = words[i];
    }
    free(table);
    return valid;
}

value_list_t arguments_list(const arguments_t *arguments, const char *name)
{
    for (size_t i = 0; i < arguments->option_count; i++) {
        if (strcmp(arguments->options[i].name, name) == 0) {
            return arguments->lists[i];
        }
    }
    return (value_list_t){NULL, 0};
}

const char *arguments_value(const arguments_t *arguments, const char *name)
{
    const value_list_t list = arguments_list(arguments, name);

    return list.count != 0 ? list.items[0] : NULL;
}

bool arguments_number(const arguments_t *arguments, const char *name, uint64_t *number,
                      sim_error_t *error)
{
    const int decimal = 10;
    const char *text = arguments_value(arguments, name);
    char *end = NULL;

    if (text == NULL) {
        return true;
    }
    errno = 0;
    *number = strtoull(text, &end, decimal);
    return (isdigit((unsigned char)text[0]) && *end == '\0' && errno == 0) ||
           error_set(error, "--%s needs a decimal number below 2^64, not '%s'", name, text);
}

void arguments_free(arguments_t *arguments)
{
    for (size_t i = 0; i < arguments->option_count; i++) {
        free(arguments->lists[i].items);
    }
    free(arguments->lists);
    free(arguments->values);
    free(arguments->operands);
}
