# The Uno's processor with more memory, as these programs link the whole library.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR avr)
set(CMAKE_C_COMPILER avr-gcc)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(CMAKE_C_FLAGS_INIT "-mmcu=atmega1284p -Os -Waddr-space-convert")
set(CMAKE_EXE_LINKER_FLAGS_INIT "-Wl,--gc-sections")
