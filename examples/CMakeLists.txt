# Each C file here is a whole program. The tests run them in the build folder.
file(GLOB programs CONFIGURE_DEPENDS *.c)
foreach(source ${programs})
  get_filename_component(name ${source} NAME_WE)
  add_executable(example_${name} ${source})
  set_target_properties(example_${name} PROPERTIES OUTPUT_NAME ${name})
  target_link_libraries(example_${name} PRIVATE dotglass::dotglass)
  if(DOTGLASS_TESTS)
    add_test(NAME example_${name} COMMAND example_${name})
  endif()
endforeach()

add_executable(example_thermostat thermostat/main.c thermostat/thermostat.c)
set_target_properties(example_thermostat PROPERTIES OUTPUT_NAME thermostat)
target_link_libraries(example_thermostat PRIVATE dotglass::dotglass)

if(DOTGLASS_SHARED)
  add_subdirectory(sed1520)
endif()
