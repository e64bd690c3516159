file(GLOB sources CONFIGURE_DEPENDS *.c)
add_executable(dotglass_cli ${sources})
set_target_properties(dotglass_cli PROPERTIES
  OUTPUT_NAME dotglass RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
# The shared library, so that the command and its plugins share one registry.
target_link_libraries(dotglass_cli PRIVATE dotglass::dotglass)
