# Preloaded into the real programs. Its copy of the library is hidden from theirs.
add_library(stand_in MODULE
  stand_in/bench.c stand_in/gpio.c stand_in/i2c.c stand_in/preload.c stand_in/spi.c)
set_target_properties(stand_in PROPERTIES PREFIX "" C_VISIBILITY_PRESET hidden)
target_compile_options(stand_in PRIVATE -U_FORTIFY_SOURCE)
target_link_libraries(stand_in PRIVATE wire_decoders)
target_link_options(stand_in PRIVATE LINKER:--exclude-libs,ALL)

add_executable(persistent_client persistent_client.c)
target_link_libraries(persistent_client PRIVATE dotglass::dotglass)

dotglass_script_test(devices)
