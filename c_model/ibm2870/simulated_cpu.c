/* In test mode the panel's buttons stand in for the CPU ("CE Console Pushbuttons"). A button raises
 * the lines of its instruction until release, as the CPU would. These latches outlast a reset. */
#include "ibm2870/logic.h"

typedef enum {
    PANEL_IDLE,
    PANEL_START_IO,
    PANEL_TEST_IO,
    PANEL_HALT_IO,
    PANEL_CLEAR_INTERRUPT,
} panel_operation_t;

static const char *const operations[] = {
    "idle", "Start I/O", "Test I/O", "Halt I/O", "clear interrupt", NULL,
};

static const chan360_signal_t signals[] = {
    CODE_REGISTER(simulated_cpu.operation, 3, operations, "what the last button asked for"),
    REGISTER(simulated_cpu.condition_code, 2, "of the last instruction"),
    REGISTER(simulated_cpu.pressed, 1, "a button was down in the last tick"),
    REGISTER(simulated_cpu.restart_due, 1, "Start I/O follows the reset"),
    REGISTER(simulated_cpu.was_test, 1, "the test switch was on in the last tick"),
    REGISTER(simulated_cpu.was_diagnosed, 1, "diagnostic select was up"),
    WIRE(simulated_cpu.resets, 1, "the panel, or the end of a test, resets the channel"),
};
const chan360_unit_t ibm2870_simulated_cpu_signals = SIGNAL_ROWS(signals);

static bool restarts(const ibm2870_t *ch)
{
    return ch->in.panel.test && ch->in.panel.auto_restart && ch->in.console.time_clock_step &&
           !ch->logout.stop;
}

void ibm2870_simulated_cpu_settle(ibm2870_t *ch)
{
    ibm2870_simulated_cpu_t *q = &ch->simulated_cpu;
    const chan360_panel_in_t *panel = &ch->in.panel;
    const chan360_cpu_in_t buttons = {
        .select_channel = q->operation >= PANEL_START_IO && q->operation <= PANEL_HALT_IO,
        .start_io = q->operation == PANEL_START_IO,
        .test_io = q->operation == PANEL_TEST_IO,
        .halt_io = q->operation == PANEL_HALT_IO,
        .interrupt_response = q->operation == PANEL_CLEAR_INTERRUPT,
        .uabo = panel->unit_address,
        .uabo_parity = panel->unit_address_parity,
    };

    q->resets = (panel->test ? panel->reset || restarts(ch) : q->was_test) ||
                (q->was_diagnosed && !ch->in.diagnose.select_channel);
    ch->seen.cpu = panel->test ? buttons : ch->in.cpu;
}

static panel_operation_t operation_of_button(const ibm2870_t *ch)
{
    const chan360_panel_in_t *panel = &ch->in.panel;

    if (panel->start_io) {
        return PANEL_START_IO;
    }
    if (panel->test_io) {
        return PANEL_TEST_IO;
    }
    if (panel->halt_io) {
        return PANEL_HALT_IO;
    }
    return panel->clear_interrupt && ch->sent.cpu.interrupt_request ? PANEL_CLEAR_INTERRUPT
                                                                    : PANEL_IDLE;
}

void ibm2870_simulated_cpu_tick(ibm2870_simulated_cpu_t *d, const ibm2870_t *ch)
{
    const ibm2870_simulated_cpu_t *q = &ch->simulated_cpu;
    const chan360_panel_in_t *panel = &ch->in.panel;
    const bool restart = q->restart_due && !restarts(ch) && !ch->machine_reset.resetting;

    if (!panel->test || ch->machine_reset.clear || ch->instruction.release) {
        d->operation = PANEL_IDLE;
    } else if (restart) {
        d->operation = PANEL_START_IO;
    } else if (q->operation == PANEL_IDLE && !q->pressed && !panel->auto_restart) {
        d->operation = (uint8_t)operation_of_button(ch);
    }
    if (panel->test && ch->instruction.release && ch->seen.cpu.select_channel) {
        d->condition_code = ch->instruction.condition_code;
    }
    d->pressed = panel->start_io || panel->test_io || panel->halt_io || panel->clear_interrupt;
    d->restart_due = latch(q->restart_due, restarts(ch), restart);
    d->was_test = panel->test;
    d->was_diagnosed = ch->in.diagnose.select_channel;
}
