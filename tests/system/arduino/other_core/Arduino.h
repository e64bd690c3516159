// Stands in for the core of a processor that is no AVR: just the declarations that every core has.
#pragma once

#include <stdint.h>
#include <string.h>

enum PinStatus { LOW, HIGH, CHANGE };
enum PinMode { INPUT, OUTPUT, INPUT_PULLUP };
enum BitOrder { LSBFIRST, MSBFIRST };
enum { LED_BUILTIN = 13, A0, A1, A2, A3, A4 };
void pinMode(uint8_t pin, PinMode mode);
void digitalWrite(uint8_t pin, PinStatus level);
PinStatus digitalRead(uint8_t pin);
uint8_t digitalPinToInterrupt(uint8_t pin);
void attachInterrupt(uint8_t interrupt, void (*handler)(), PinStatus mode);
unsigned long millis();
void delay(unsigned long ms);
void delayMicroseconds(unsigned us);

class __FlashStringHelper;
#define F(text) reinterpret_cast<const __FlashStringHelper *>(text)
#define pgm_read_byte(at) (*reinterpret_cast<const uint8_t *>(at))
#define strlen_P strlen
#define strcpy_P strcpy

struct String {
    const char *c_str() const;
};

struct Print {
    virtual size_t write(uint8_t byte) = 0;
    virtual size_t write(const uint8_t *bytes, size_t count);
    size_t print(const __FlashStringHelper *text);
    size_t print(unsigned number);
    size_t println(const __FlashStringHelper *text);
    size_t println();
};
