/* usage: simulate_uno ELF FRAMES PANEL LINK ADDRESS [PIN=BIT...]
 *
 * Runs a sketch on simavr's ATmega328P, wired to a decoded module. LINK is a wire_link, and each
 * PIN=BIT joins an Uno's pin to a bit of dg_pin. A frame is the work before a delay(). After each
 * this saves the glass as frame-N.pbm and prints a line of JSON.
 *
 * simavr's I2C and SPI do not keep true time. So the cycles within a message are left out, and the
 * decoder lets the time pass that the message takes at the clock which the registers ask for. */
#include "unit/drivers/bus/decoders/module.h"

#include <avr_ioport.h>
#include <avr_spi.h>
#include <avr_twi.h>
#include <dotglass/preview.h>
#include <sim_elf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CPU_HZ = 16000000, RAM_START = 0x100, UNUSED_RAM = 0xA5, UNO_PINS = 20, LED_PIN = 13 };
enum { GPIOR0 = 0x3E, SPCR = 0x4C, SPSR = 0x4D, SPDR = 0x4E, TWBR = 0xB8 };
enum { PLUGGED_IN_LATE = 0x100 }; /* Added to ADDRESS: nothing answers in the first frame. */
enum { LONGEST_IDLE_TURN = 400, MOST_CYCLES_A_FRAME = 20 * CPU_HZ };

static avr_t *avr;
static wire_module module;
static uint32_t wires[UNO_PINS];
static unsigned address, frames, bus_bytes;
static bool led, in_message;
static uint8_t message[256];
static size_t message_length;
static uint64_t counted_cycle, idle_cycle, frame_cycles;
static unsigned static_end;

static void catch_up(void)
{
    if (!in_message) {
        frame_cycles += avr->cycle - counted_cycle;
        module.now_ns += avr->cycle * 125 / 2 - counted_cycle * 125 / 2;
    }
    counted_cycle = avr->cycle;
}

static void add_to_message(uint8_t byte)
{
    if (message_length == sizeof message) {
        abort();
    }
    message[message_length++] = byte;
}

static void on_i2c(avr_irq_t *irq, uint32_t value, void *reply)
{
    (void)irq;
    const avr_twi_msg_t event = ((avr_twi_msg_irq_t){.u.v = value}).u.twi;
    catch_up();
    if (event.msg & TWI_COND_STOP && in_message) {
        wire_i2c_message(&module, CPU_HZ / (16 + 2U * avr->data[TWBR]), message, message_length,
                         true);
        bus_bytes += 1 + (unsigned)message_length;
        in_message = false;
    }
    if (event.msg & TWI_COND_START) {
        bool there = frames > 0 || !(address & PLUGGED_IN_LATE);
        in_message = there && event.addr == (uint8_t)(address << 1);
        message_length = 0;
    }
    if (event.msg & TWI_COND_WRITE && in_message) {
        add_to_message((uint8_t)event.data);
    }
    if (in_message) {
        avr_raise_irq(reply, avr_twi_irq_msg(TWI_COND_ACK, (uint8_t)event.addr, 1));
    }
}

static void send_spi(void)
{
    static const unsigned divisors[] = {4, 16, 64, 128};
    uint32_t hz = CPU_HZ / divisors[avr->data[SPCR] & 3] << (avr->data[SPSR] & 1);
    wire_spi_message(&module, avr->data[SPCR] >> 2 & 3U, hz, message, message_length, true);
    bus_bytes += (unsigned)message_length;
    message_length = 0;
}

static void on_spi_begin(avr_t *unused, avr_io_addr_t at, uint8_t byte, void *context)
{
    (void)unused, (void)at, (void)byte, (void)context;
    catch_up();
    in_message = true;
}

/* A module with an active-low select takes its message when that rises. */
static bool selected_low;

static void on_spi_end(avr_irq_t *irq, uint32_t byte, void *context)
{
    (void)irq, (void)context;
    catch_up();
    in_message = false;
    add_to_message((uint8_t)byte);
    if (module.selects == WIRE_ACTIVE_HIGH) {
        send_spi();
    } else if (!selected_low) {
        wire_violate(&module, "the clock runs while the select is high");
    }
}

static void on_pin(avr_irq_t *irq, uint32_t level, void *context)
{
    (void)irq;
    const uint32_t *wire = context;
    catch_up();
    led = wire == &wires[LED_PIN] ? level & 1 : led;
    if (*wire == DG_PIN_SELECT && wire_is_spi(module.link)) {
        selected_low = !(level & 1);
        if (message_length > 0) {
            send_spi();
        }
    }
    wire_set_pins(&module, *wire, level & 1 ? *wire : 0);
}

/* The longest stretch that is as it was at reset: from the heap to the stack at its deepest. */
static unsigned untouched_ram(void)
{
    unsigned longest = 0;
    for (unsigned at = static_end, run = 0; at <= avr->ramend; at++) {
        run = avr->data[at] == UNUSED_RAM ? run + 1 : 0;
        longest = run > longest ? run : longest;
    }
    return longest;
}

static void end_frame(void)
{
    char path[32];
    (void)snprintf(path, sizeof path, "frame-%u.pbm", frames++);
    if (dg_preview_save(module.model, path, NULL) != DG_OK) {
        abort();
    }
    printf("{\"cycles\": %llu, \"bus_bytes\": %u, \"writes\": %u, \"free_ram\": %u, \"led\": %d, "
           "\"backlight\": %d}\n",
           (unsigned long long)frame_cycles, bus_bytes, module.writes, untouched_ram(), led,
           module.backlight);
    bus_bytes = module.writes = 0;
}

static void on_idle(avr_t *unused, avr_io_addr_t at, uint8_t byte, void *context)
{
    (void)unused, (void)at, (void)byte, (void)context;
    catch_up();
    if (avr->cycle - idle_cycle > LONGEST_IDLE_TURN) {
        end_frame();
    }
    idle_cycle = avr->cycle;
    frame_cycles = 0;
}

static avr_irq_t *irq_of(uint32_t port, int index)
{
    return avr_io_getirq(avr, port, index);
}

static void connect_module(void)
{
    for (int pin = 0; pin < UNO_PINS; pin++) {
        int port = pin < 8 ? 'D' : pin < 14 ? 'B' : 'C';
        int bit = pin < 14 ? pin % 8 : pin - 14;
        avr_irq_register_notify(irq_of((uint32_t)AVR_IOCTL_IOPORT_GETIRQ(port), bit), on_pin,
                                &wires[pin]);
    }
    avr_irq_register_notify(irq_of(AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_OUTPUT), on_i2c,
                            irq_of(AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_INPUT));
    avr_irq_register_notify(irq_of(AVR_IOCTL_SPI_GETIRQ(0), SPI_IRQ_OUTPUT), on_spi_end, NULL);
    avr_register_io_write(avr, SPDR, on_spi_begin, NULL);
    avr_register_io_write(avr, GPIOR0, on_idle, NULL);
}

static unsigned number(const char *text)
{
    return (unsigned)strtoul(text, NULL, 0);
}

static void keep_quiet(avr_t *unused, const int level, const char *format, va_list arguments)
{
    (void)unused, (void)level, (void)format, (void)arguments;
}

int main(int argc, char **argv)
{
    static elf_firmware_t firmware;
    avr_global_logger_set(keep_quiet);
    if (argc < 6 || elf_read_firmware(argv[1], &firmware) != 0 ||
        wire_init(&module, argv[3], (wire_link)number(argv[4])) != DG_OK) {
        (void)fputs("usage: simulate_uno ELF FRAMES PANEL LINK ADDRESS [PIN=BIT...]\n", stderr);
        return 2;
    }
    address = number(argv[5]);
    module.backpack = module.link == WIRE_MCP23008 ? WIRE_ADAFRUIT : DG_BACKPACK_YWROBOT;
    for (int i = 6; i < argc; i++) {
        wires[number(argv[i]) % UNO_PINS] = 1U << number(strchr(argv[i], '=') + 1);
    }
    avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    firmware.frequency = CPU_HZ;
    avr_load_firmware(avr, &firmware);
    static_end = RAM_START + firmware.datasize + firmware.bsssize;
    memset(avr->data + RAM_START, UNUSED_RAM, avr->ramend - RAM_START);
    connect_module();

    while (frames < number(argv[2]) && !*module.violation) {
        if (avr_run(avr) >= cpu_Done || avr->cycle - idle_cycle > MOST_CYCLES_A_FRAME) {
            wire_violate(&module, "the sketch crashed or hung at %04x", avr->pc);
        }
    }
    const char *complaint = *module.violation ? module.violation : dg_next_warning();
    if (complaint) {
        (void)fprintf(stderr, "frame %u: %s\n", frames, complaint);
    }
    return complaint != NULL;
}
