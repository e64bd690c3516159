#pragma once

#include <Arduino.h>

extern struct TwoWire {
    void begin();
    void setClock(uint32_t hz);
    void beginTransmission(uint8_t address);
    size_t write(const uint8_t *bytes, size_t count);
    uint8_t endTransmission();
} Wire;
