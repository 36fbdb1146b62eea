/* The channel's part of the log-out ("Main Storage Allocation for Log Out"). A block is two bytes
 * of data, an extension, and a byte of parity flags, which is zero here. Every selector has SC1's
 * blocks. Where the figure has lost a bit's place, the bits are in its order, from the left. */
#include "ibm2040/logic.h"

/* Each block, by its address. */
typedef enum {
    LOG_REQUESTS = 0x88,
    LOG_ROBAR = 0x98,

    LOG_S = 0xB0,
    LOG_T = 0xB4,
    LOG_WORK = 0xC0,
    LOG_UNIT = 0xC4,
    LOG_REFILL = 0xCC,
    LOG_D = 0xD0,
    LOG_A = 0xD4,
    LOG_FLAGS = 0xF0,
    LOG_SELECTOR_TAGS = 0xF8,
    LOG_W0_W1 = 0x104,
    LOG_W2_KEY = 0x108,
    LOG_W3_W4 = 0x10C,
    LOG_STATUS = 0x120,

    LOG_MPX_TAGS = 0x100,
    LOG_MPX_CHECKS = 0x11C,
    LOG_INTERRUPT = 0x128,
    LOG_ROAR = 0x12C,
    LOG_UCW_4 = 0x130,
    LOG_UCW_3 = 0x134,
    LOG_UCW_2 = 0x138,
    LOG_UCW_1 = 0x13C,
    LOG_UCW_0 = 0x140,
} block_t;

enum {
    BLOCK_BYTES = 4,
    KEY_SHIFT = 4,
    MPX_REQUEST = 0x8000,
    SELECTOR_REQUEST = 0x4000,

    SELECTOR_BLOCKS = 15,
    MPX_BLOCKS = 11,
    BLOCK_BITS = 4,
};

typedef struct {
    uint16_t address;
    uint8_t local; /* the word of local storage that it needs, if any */
} entry_t;

static const entry_t SELECTOR_LIST[1 << BLOCK_BITS] = {
    {LOG_REQUESTS, 0},
    {LOG_ROBAR, 0},
    {LOG_S, 0},
    {LOG_T, 0},
    {LOG_WORK, LOCAL_DATA},
    {LOG_UNIT, 0},
    {LOG_REFILL, LOCAL_CCW},
    {LOG_D, LOCAL_D},
    {LOG_A, LOCAL_A},
    {LOG_FLAGS, 0},
    {LOG_SELECTOR_TAGS, 0},
    {LOG_W0_W1, 0},
    {LOG_W2_KEY, 0},
    {LOG_W3_W4, 0},
    {LOG_STATUS, 0},
};

static const entry_t MPX_LIST[1 << BLOCK_BITS] = {
    {LOG_REQUESTS, 0},       {LOG_ROBAR, 0},         {LOG_MPX_TAGS, 0},
    {LOG_MPX_CHECKS, 0},     {LOG_INTERRUPT, 0},     {LOG_ROAR, LOCAL_ROAR},
    {LOG_UCW_4, LOCAL_CCW},  {LOG_UCW_3, LOCAL_CCW}, {LOG_UCW_2, LOCAL_DATA},
    {LOG_UCW_1, LOCAL_DATA}, {LOG_UCW_0, 0},
};

static const chan360_signal_t rows[] = {
    REGISTER(logout.block, BLOCK_BITS, "how many blocks have been stored"),
    REGISTER(logout.logged, 1, "all of them have"),
    WIRE(logout.address, 9, "where the next goes"),
    WIRE(logout.local_address, LOCAL_ADDRESS_BITS, "the word of local storage that it needs"),
    WIRE(logout.value, 24, "its extension and its data"),
    WIRE(logout.more, 1, "it is not the last"),
};
const chan360_unit_t ibm2040_logout_signals = SIGNAL_ROWS(rows);

#define BITS_OF(bits) ((uint16_t)bits_of((bits), sizeof(bits) / sizeof((bits)[0])))

static uint16_t tags_block(const ibm2040_t *ch)
{
    const ibm2040_tags_t *out = &ch->tags;
    const ibm2040_keys_t *in = &ch->keys;
    const ibm2040_connection_t *connection = &ch->connection;
    const bool bits[] = {
        out->select_out,      in->select_in,      out->address_out,         in->address_in,
        out->command_out,     in->status_in,      out->service_out,         in->service_in,
        out->operational_out, in->operational_in, connection->suppress_out, in->request_in,
        connection->initial,  connection->open,   out->unobtainable,        connection->halt,
    };

    return BITS_OF(bits);
}

/* IBM's check latches add CCK to an ICC: a selector's always, and the multiplexer's in data service
 * ("Channel Control Check"). The CSW has the ICC alone. */
static bool has_cck(const ibm2040_t *ch)
{
    const bool adds_cck = is_selector(ch) || !ch->instruction.serving;

    return ch->checks.cck || ch->instruction.bad_unit || (ch->checks.icc && adds_cck);
}

static bool had_bad_bus_in(const ibm2040_t *ch)
{
    return ch->checks.parity && ch->checks.icc;
}

static bool was_caused_by(const ibm2040_t *ch, unsigned registers)
{
    return (ch->parity.causes & registers) != 0;
}

static uint16_t mpx_checks_block(const ibm2040_t *ch)
{
    const ibm2040_checks_t *checks = &ch->checks;
    const bool bits[] = {had_bad_bus_in(ch) || was_caused_by(ch, PARITY_BUS_OUT),
                         ch->receiver.check,
                         ch->priority.dumped,
                         checks->cdk,
                         has_cck(ch),
                         checks->icc,
                         false,
                         false};

    return halfword_of((uint8_t)BITS_OF(bits), 0);
}

static uint16_t status_block(const ibm2040_t *ch)
{
    const ibm2040_checks_t *checks = &ch->checks;
    const bool status[] = {ch->subchannel.pci, checks->wlr, checks->program, checks->protection,
                           checks->cdk,        has_cck(ch), checks->icc,     false};
    const bool causes[] = {false,
                           was_caused_by(ch, PARITY_T0),
                           was_caused_by(ch, PARITY_T1),
                           was_caused_by(ch, PARITY_W0 | PARITY_BUS_OUT),
                           had_bad_bus_in(ch),
                           was_caused_by(ch, PARITY_FLAGS),
                           ch->receiver.check || ch->receiver.out_check,
                           false};

    return halfword_of((uint8_t)BITS_OF(status), (uint8_t)BITS_OF(causes));
}

static uint16_t flags_block(const ibm2040_t *ch)
{
    const ibm2040_subchannel_t *subchannel = &ch->subchannel;
    const bool flags[] = {subchannel->cda, subchannel->cc, subchannel->sili,  subchannel->skip,
                          false,           false,          subchannel->write, subchannel->backward};

    return halfword_of((uint8_t)BITS_OF(flags), ch->buffer.count);
}

static uint32_t value_of(const ibm2040_t *ch, block_t block)
{
    const ibm2040_subchannel_t *subchannel = &ch->subchannel;
    const uint8_t *w = ch->buffer.w;
    const uint32_t local = ch->local_storage.word;
    const uint16_t request = is_selector(ch) ? SELECTOR_REQUEST : MPX_REQUEST;

    switch (block) {
    case LOG_REQUESTS:
        return ch->interruption.holds != HOLDS_NOTHING ? request : 0;
    case LOG_ROBAR:
        return ch->checks.icc ? ch->checks.robar : 0;
    case LOG_S:
        return subchannel->s;
    case LOG_T:
    case LOG_UCW_0:
        return subchannel->t;
    case LOG_UNIT:
        return halfword_of(subchannel->flags, subchannel->unit);
    case LOG_FLAGS:
        return flags_block(ch);
    case LOG_SELECTOR_TAGS:
    case LOG_MPX_TAGS:
        return tags_block(ch);
    case LOG_W0_W1:
        return halfword_of(w[0], w[1]);
    case LOG_W2_KEY:
        return halfword_of(w[2], (uint8_t)(subchannel->key << KEY_SHIFT));
    case LOG_W3_W4:
        return halfword_of(w[3], w[4]);
    case LOG_STATUS:
        return status_block(ch);
    case LOG_MPX_CHECKS:
        return mpx_checks_block(ch);
    case LOG_INTERRUPT:
        return halfword_of(ch->interruption.holds, subchannel->unit);
    case LOG_UCW_4:
        return halfword_of(ch->checks.bits, extension(local));
    case LOG_UCW_2:
        return halfword_of(subchannel->flags, extension(local));
    case LOG_UCW_3:
    case LOG_UCW_1:
        return (uint16_t)local;
    default:
        return local;
    }
}

void ibm2040_logout_settle(ibm2040_t *ch)
{
    ibm2040_logout_t *q = &ch->logout;
    const entry_t *entry = is_selector(ch) ? &SELECTOR_LIST[q->block] : &MPX_LIST[q->block];

    q->address = entry->address;
    q->local_address = ibm2040_local_address(ch, entry->local);
    q->value = value_of(ch, entry->address);
    q->more = q->block < (is_selector(ch) ? SELECTOR_BLOCKS : MPX_BLOCKS) - 1;
}

void ibm2040_logout_tick(ibm2040_logout_t *d, const ibm2040_t *ch)
{
    const ibm2040_logout_t *q = &ch->logout;

    if (orders(ch, ORDER_NEXT_BLOCK)) {
        d->block = q->more ? (uint8_t)(q->block + 1) : 0;
        d->logged = !q->more;
    }
}

/* What `run` prints of it */

#define FIELD(name, block, bit, width)                                                             \
    {                                                                                              \
        (name), ((block)-LOG_REQUESTS) * CHAR_BIT + (bit), (width)                                 \
    }

#define TAG_FIELDS(block)                                                                          \
    FIELD("select out", block, 0, 1), FIELD("select in", block, 1, 1),                             \
        FIELD("address out", block, 2, 1), FIELD("address in", block, 3, 1),                       \
        FIELD("command out", block, 4, 1), FIELD("status in", block, 5, 1),                        \
        FIELD("service out", block, 6, 1), FIELD("service in", block, 7, 1),                       \
        FIELD("operational out", block, 8, 1), FIELD("operational in", block, 9, 1),               \
        FIELD("suppress out", block, 10, 1), FIELD("request in", block, 11, 1),                    \
        FIELD("select", block, 12, 1), FIELD("inhibit select", block, 13, 1),                      \
        FIELD("unit unobtainable", block, 14, 1), FIELD("Halt I/O", block, 15, 1)

static const chan360_log_field_t MPX_FIELDS[] = {
    FIELD("interrupt request", LOG_REQUESTS, 0, 1),
    FIELD("ROBAR", LOG_ROBAR, 4, ROBAR_BITS),
    TAG_FIELDS(LOG_MPX_TAGS),
    FIELD("parity check", LOG_MPX_CHECKS, 0, 1),
    FIELD("tag check", LOG_MPX_CHECKS, 1, 1),
    FIELD("I/O mode", LOG_MPX_CHECKS, 2, 1),
    FIELD("CDK", LOG_MPX_CHECKS, 3, 1),
    FIELD("CCK", LOG_MPX_CHECKS, 4, 1),
    FIELD("ICC", LOG_MPX_CHECKS, 5, 1),
    FIELD("interrupt code", LOG_INTERRUPT, 0, 8),
    FIELD("unit", LOG_INTERRUPT, 8, 8),
    FIELD("UCW 4", LOG_UCW_4, 0, 16),
    FIELD("next CCW", LOG_UCW_3, 0, 16),
    FIELD("UCW 2", LOG_UCW_2, 0, 16),
    FIELD("data address", LOG_UCW_1, 0, 16),
    FIELD("count", LOG_UCW_0, 0, 16),
    {NULL, 0, 0},
};

static const chan360_log_field_t SELECTOR_FIELDS[] = {
    FIELD("interrupt request", LOG_REQUESTS, 1, 1),
    FIELD("ROBAR", LOG_ROBAR, 4, ROBAR_BITS),
    FIELD("unit", LOG_UNIT, 8, 8),
    FIELD("S extension", LOG_S, 16, 8),
    FIELD("S", LOG_S, 0, 16),
    FIELD("T", LOG_T, 0, 16),
    FIELD("next CCW extension", LOG_REFILL, 16, 8),
    FIELD("next CCW", LOG_REFILL, 0, 16),
    FIELD("flags", LOG_FLAGS, 0, 8),
    FIELD("buffer count", LOG_FLAGS, 8, 8),
    FIELD("W0 W1", LOG_W0_W1, 0, 16),
    FIELD("W2", LOG_W2_KEY, 0, 8),
    FIELD("W3 W4", LOG_W3_W4, 0, 16),
    FIELD("key", LOG_W2_KEY, 8, 4),
    TAG_FIELDS(LOG_SELECTOR_TAGS),
    FIELD("CDK", LOG_STATUS, 4, 1),
    FIELD("CCK", LOG_STATUS, 5, 1),
    FIELD("ICC", LOG_STATUS, 6, 1),
    FIELD("T0 check", LOG_STATUS, 9, 1),
    FIELD("T1 check", LOG_STATUS, 10, 1),
    FIELD("W0 check", LOG_STATUS, 11, 1),
    FIELD("bus in check", LOG_STATUS, 12, 1),
    FIELD("flag check", LOG_STATUS, 13, 1),
    FIELD("tag check", LOG_STATUS, 14, 1),
    {NULL, 0, 0},
};

const chan360_logout_t ibm2040_multiplexer_logout = {
    .signal = "logout.logged",
    .address = LOG_REQUESTS,
    .length = LOG_UCW_0 + BLOCK_BYTES - LOG_REQUESTS,
    .fields = MPX_FIELDS,
};

const chan360_logout_t ibm2040_selector_logout = {
    .signal = "logout.logged",
    .address = LOG_REQUESTS,
    .length = LOG_STATUS + BLOCK_BYTES - LOG_REQUESTS,
    .fields = SELECTOR_FIELDS,
};
