# For a Raspberry Pi Pico, or with -DPICO_BOARD=pico2 a Pico 2:
#   cmake -S . -B build -DPICO_SDK_PATH=/path/to/pico-sdk && cmake --build build
# Then hold BOOTSEL while you plug the board in, and copy build/firmware.uf2 to its drive.
cmake_minimum_required(VERSION 3.18)

set(PICO_SDK_PATH "$ENV{PICO_SDK_PATH}" CACHE PATH "The Pico SDK's folder")
if(NOT EXISTS "${PICO_SDK_PATH}/pico_sdk_init.cmake")
  message(FATAL_ERROR "Set PICO_SDK_PATH to a copy of https://github.com/raspberrypi/pico-sdk")
endif()
include("${PICO_SDK_PATH}/pico_sdk_init.cmake")

project(firmware LANGUAGES C CXX ASM)
pico_sdk_init()

# The target is not Linux, so this builds the portable tier alone.
add_subdirectory(../.. dotglass)

add_executable(firmware main.c board.c)
target_link_libraries(firmware PRIVATE dotglass::dotglass pico_stdlib)
pico_add_extra_outputs(firmware)
