# The decoders do without Criterion, so that the stand-in for Linux's devices can link them too.
add_library(wire_decoders STATIC decoders/i2c.c decoders/module.c decoders/pins.c decoders/spi.c)
set_target_properties(wire_decoders PROPERTIES POSITION_INDEPENDENT_CODE ON)
# They run millions of times, in debug builds too.
target_compile_options(wire_decoders PRIVATE -O2)
target_include_directories(wire_decoders PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(wire_decoders PUBLIC dotglass::static ${dotglass_dependencies})

dotglass_test(wire)
target_link_libraries(test_wire PRIVATE wire_decoders)
