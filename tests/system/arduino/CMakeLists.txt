# Only ./dev arduino builds this, and installs simavr for it.
pkg_check_modules(Simavr QUIET IMPORTED_TARGET simavr)
if(Simavr_FOUND)
  add_executable(simulate_uno EXCLUDE_FROM_ALL simulate_uno.c)
  target_link_libraries(simulate_uno PRIVATE wire_decoders PkgConfig::Simavr)
endif()
