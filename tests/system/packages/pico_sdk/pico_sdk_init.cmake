# A stand-in for the little of the Pico SDK that examples/firmware uses. It builds for this machine.
list(APPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})
set(CMAKE_SYSTEM_NAME PICO)

function(pico_sdk_init)
  add_library(pico_stdlib INTERFACE)
  target_sources(pico_stdlib INTERFACE ${PICO_SDK_PATH}/sdk.c)
  target_include_directories(pico_stdlib INTERFACE ${PICO_SDK_PATH}/include)
endfunction()

function(pico_add_extra_outputs target)
  add_custom_command(TARGET ${target} POST_BUILD COMMAND ${CMAKE_COMMAND} -E touch ${target}.uf2)
endfunction()
