/* The referee as a whole: what it covers, its verdict, and the comparison of storage. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "oracle/subchannel.h"
#include "support/memory.h"

enum {
    LONGEST_CYCLE_NS = 100000, /* of storage; an instruction needs several within its time-out */
};

static bool covers_channel(const scenario_t *scenario, const scenario_channel_t *channel,
                           sim_error_t *error)
{
    if (scenario->storage_cycle_ns > LONGEST_CYCLE_NS) {
        return error_set(error,
                         "the oracle does not cover storage so slow that a channel may time out");
    }
    if (layout_of(channel).interfaces == 0) {
        return error_set(error, "the oracle does not cover the %s", channel->model);
    }
    if (channel->jumpers.fault_locating) {
        return error_set(error, "the oracle does not cover the fault-locating-test feed");
    }
    return true;
}

/* Prefixing does nothing until a `cpu` statement. */
static bool covers_statement(const statement_t *statement, sim_error_t *error)
{
    if (statement->kind == STATEMENT_CPU) {
        return error_set(error, "the oracle does not cover prefixing");
    }
    if ((statement->kind == STATEMENT_SET || statement->kind == STATEMENT_PRESS) &&
        strcmp(statement->signal->name, "panel.log_on_machine_check") != 0) {
        return error_set(error, "the oracle does not cover %s", statement->signal->name);
    }
    return true;
}

bool referee_covers(const scenario_t *scenario, sim_error_t *error)
{
    for (unsigned i = 0; i < CHANNEL_LIMIT; i++) {
        const scenario_channel_t *channel = &scenario->channels[i];

        if (channel->line != 0 && !covers_channel(scenario, channel, error)) {
            return error_locate(error, scenario->path, channel->line);
        }
    }
    for (size_t i = 0; i < scenario->statement_count; i++) {
        if (!covers_statement(&scenario->statements[i], error)) {
            return error_locate(error, scenario->path, scenario->statements[i].line);
        }
    }
    return true;
}

static void open_channel(judged_channel_t *channel, uint8_t number,
                         const scenario_channel_t *declared)
{
    channel->number = number;
    channel->layout = layout_of(declared);
    for (uint8_t i = 0; i < (uint8_t)CHAN360_MAX_INTERFACES; i++) {
        channel->interfaces[i].channel = channel;
        channel->interfaces[i].is_present = i < channel->layout.interfaces;
        channel->interfaces[i].is_multiplex = layout_is_multiplex(&channel->layout, i);
    }
}

referee_t *referee_open(const scenario_t *scenario, const uint8_t *storage, oracle_cells_t *cells)
{
    referee_t *referee = memory_new(1, sizeof *referee);

    storage_open(&referee->storage, scenario->storage_size, storage);
    referee->cells = cells != NULL ? cells : &referee->own_cells;
    referee->channels = memory_new(CHANNEL_LIMIT, sizeof *referee->channels);
    for (uint8_t i = 0; i < (uint8_t)CHANNEL_LIMIT; i++) {
        open_channel(&referee->channels[i], i, &scenario->channels[i]);
    }
    return referee;
}

void referee_close(referee_t *referee)
{
    while (referee->subchannels != NULL) {
        subchannel_t *subchannel = referee->subchannels;

        referee->subchannels = subchannel->next;
        reach_free(&subchannel->reach);
        free(subchannel);
    }
    storage_close(&referee->storage);
    free(referee->channels);
    free(referee->spoilt);
    free(referee);
}

void referee_log_switch(referee_t *referee, uint8_t number, bool is_on)
{
    referee->channels[number].logs_out = is_on;
}

void referee_disagree(referee_t *referee, const char *format, ...)
{
    sim_error_t text;
    va_list arguments;

    if (referee->disagrees) {
        return;
    }
    va_start(arguments, format);
    (void)vsnprintf(text.text, sizeof text.text, format, arguments);
    va_end(arguments);
    error_set(&referee->disagreement, "the oracle expects %s", text.text);
    referee->disagrees = true;
}

const char *referee_disagreement(const referee_t *referee)
{
    return referee->disagrees ? referee->disagreement.text : NULL;
}

bool referee_is_doing(const referee_t *referee, const subchannel_t *subchannel,
                      oracle_operation_t operation)
{
    return referee->cpu.operation == operation && referee->cpu.subchannel == subchannel;
}

static void disagree_on_byte(referee_t *referee, uint32_t address)
{
    const storage_t *storage = &referee->storage;

    referee_disagree(referee, "%02X at %06X, but storage has %02X", storage->bytes[address],
                     address, storage->actual[address]);
}

static void compare_storage(referee_t *referee)
{
    uint32_t address = 0;

    if (!storage_reconcile(&referee->storage, &address)) {
        disagree_on_byte(referee, address);
    }
}

void referee_compare_storage(referee_t *referee)
{
    for (const subchannel_t *each = referee->subchannels; each != NULL; each = each->next) {
        if (each->state != SUBCHANNEL_AVAILABLE && each->state != SUBCHANNEL_HOLDING) {
            return;
        }
    }
    compare_storage(referee);
}

void referee_compare_input(referee_t *referee, const subchannel_t *subchannel)
{
    uint32_t address = 0;

    for (const subchannel_t *each = referee->subchannels; each != NULL; each = each->next) {
        if (each->state == SUBCHANNEL_UNSETTLED) {
            return;
        }
    }
    if (!reach_agrees(&subchannel->reach, &referee->storage, &address)) {
        disagree_on_byte(referee, address);
    }
}

void referee_compare_word(referee_t *referee, uint32_t address)
{
    for (uint32_t at = address; at < address + WORD_BYTES; at++) {
        if (referee->storage.bytes[at] != referee->storage.actual[at]) {
            disagree_on_byte(referee, at);
        }
    }
}

static void expect_no_debts(referee_t *referee, judged_interface_t *interface)
{
    const uint8_t number = interface->channel->number;

    if (interface->owes_check) {
        referee_disagree(referee, "a control check on channel %X, but none came", number);
    }
    for (unsigned unit = 0; unit < UNIT_LIMIT; unit++) {
        const uint8_t debts = interface->debts[unit];

        if (debts != 0 &&
            subchannel_at(referee, interface, (uint8_t)unit)->state == SUBCHANNEL_AVAILABLE) {
            referee_disagree(referee, "%s from %X%02X, but it never came",
                             (debts & OWES_STACKED) != 0 ? "the stacked status" : "device end",
                             number, unit);
        }
    }
}

void referee_drained(referee_t *referee)
{
    for (unsigned i = 0; i < CHANNEL_LIMIT; i++) {
        own_reset_expect_none_owed(referee, &referee->channels[i]);
        for (unsigned j = 0; j < referee->channels[i].layout.interfaces; j++) {
            expect_no_debts(referee, &referee->channels[i].interfaces[j]);
        }
    }
    for (const subchannel_t *each = referee->subchannels; each != NULL; each = each->next) {
        if (each->state != SUBCHANNEL_AVAILABLE && each->state != SUBCHANNEL_UNSETTLED) {
            referee_disagree(referee, "an interruption from %03X, but none came",
                             subchannel_device(each, each->unit));
        }
    }
}

void referee_conclude(referee_t *referee)
{
    for (subchannel_t *each = referee->subchannels; each != NULL; each = each->next) {
        subchannel_abandon(referee, each);
    }
    if (referee->cpu.operation == ORACLE_STORE_CHANNEL_ID) {
        storage_blur_range(&referee->storage, CHANNEL_ID_AT, WORD_BYTES);
    } else if (referee->cpu.operation != ORACLE_NO_OPERATION) {
        storage_blur_range(&referee->storage, CSW_AT, DOUBLEWORD_BYTES);
    }
    compare_storage(referee);
}
