/* Reads a record from a device of its own into storage of its own, through any kind of channel.
 *
 *     cc hello.c $(pkg-config --cflags --libs chan360) -o hello && ./hello 2870 */
#include <stdio.h>
#include <stdlib.h>

#include <chan360/computer.h>

enum { STORAGE_SIZE = 0x2000, BUFFER = 0x1000, CHANNEL = 1, UNIT = 0x0C, LIMIT_NS = 1000000 };

static const char RECORD[] = "HELLO, CHANNEL";

static chan360_device_start_t start(void *place, uint8_t command)
{
    if (command != CHAN360_COMMAND_READ) {
        return (chan360_device_start_t){.status = CHAN360_UNIT_CHECK};
    }
    *(size_t *)place = 0;
    return (chan360_device_start_t){.direction = CHAN360_DATA_IN, .length = sizeof RECORD};
}

static uint8_t read_byte(void *place)
{
    return (uint8_t)RECORD[(*(size_t *)place)++];
}

static chan360_device_end_t end(void *place)
{
    (void)place;
    return (chan360_device_end_t){.status = CHAN360_CHANNEL_END | CHAN360_DEVICE_END};
}

static const chan360_device_ops_t OPS = {.start = start, .read = read_byte, .end = end};

/* The CAW points at 400, where the CCW reads up to 80 bytes to 1000. */
static uint8_t storage[STORAGE_SIZE] = {
    [CHAN360_CAW_ADDRESS] = 0x00, 0x00, 0x04, 0x00,
    [0x400] = CHAN360_COMMAND_READ, 0x00, 0x10, 0x00, CHAN360_FLAG_SLI, 0, 0, 80,
};
static chan360_key_t keys[CHAN360_KEY_COUNT(STORAGE_SIZE)];
static chan360_computer_t computer;

int main(int argc, char **argv)
{
    const chan360_channel_kind_t *kind = chan360_find_kind(argc > 1 ? argv[1] : "2860");
    void *memory = kind != NULL ? malloc(chan360_channel_memory(kind)) : NULL;
    size_t place = 0;
    const chan360_device_t device = {.ops = &OPS, .state = &place, .address = UNIT};
    chan360_control_unit_t unit;
    chan360_cpu_result_t result;

    chan360_computer_init(&computer, storage, keys, STORAGE_SIZE);
    const bool ran =
        chan360_computer_add_channel(&computer, CHANNEL, kind, NULL, memory) &&
        chan360_system_add_unit(&computer.system, CHANNEL, &unit, &device) &&
        chan360_computer_power_on(&computer) &&
        chan360_computer_execute(&computer, CHAN360_START_IO, CHANNEL, UNIT, LIMIT_NS, &result) &&
        result.condition_code == 0 && chan360_computer_wait(&computer, LIMIT_NS, &result);

    free(memory);
    if (!ran) {
        fputs("there is no such channel, or its program did not run\n", stderr);
        return EXIT_FAILURE;
    }
    printf("device %X%02X read \"%s\", CSW ", result.channel, result.unit, &storage[BUFFER]);
    for (int i = 0; i < CHAN360_DOUBLEWORD; i++) {
        printf("%02X", storage[CHAN360_CSW_ADDRESS + i]);
    }
    putchar('\n');
    return EXIT_SUCCESS;
}
