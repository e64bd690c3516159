#pragma once

#include <Arduino.h>

enum SPIMode { SPI_MODE0, SPI_MODE1, SPI_MODE2, SPI_MODE3 };

struct SPISettings {
    SPISettings();
    SPISettings(uint32_t hz, BitOrder order, SPIMode mode);
};

extern struct SPIClass {
    void begin();
    void beginTransaction(SPISettings settings);
    uint8_t transfer(uint8_t byte);
    void endTransaction();
} SPI;
