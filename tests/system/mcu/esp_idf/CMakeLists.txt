# Takes the root CMakeLists.txt as ESP-IDF takes a component: once as a script, to learn what it
# requires, then as a subdirectory. ESP-IDF itself is not used; this stands in for its one call.
cmake_minimum_required(VERSION 3.18)
project(esp_idf LANGUAGES C)
get_filename_component(root ../../../.. ABSOLUTE)

execute_process(RESULT_VARIABLE failed COMMAND
  ${CMAKE_COMMAND} -Dcomponent=${root} -P ${CMAKE_CURRENT_SOURCE_DIR}/early_expansion.cmake)
if(failed)
  message(FATAL_ERROR "The component does not register itself in script mode")
endif()

function(idf_component_register)
  cmake_parse_arguments(given "" "" "SRCS;INCLUDE_DIRS;PRIV_INCLUDE_DIRS" ${ARGN})
  add_library(component STATIC ${given_SRCS})
  target_include_directories(component PUBLIC ${given_INCLUDE_DIRS} PRIVATE ${given_PRIV_INCLUDE_DIRS})
  set(COMPONENT_LIB component PARENT_SCOPE)
endfunction()

set(ESP_PLATFORM 1)
set(COMPONENT_DIR ${root})
add_compile_options(-Os -Wall -Wextra -Wconversion $<$<BOOL:${DOTGLASS_WERROR}>:-Werror>)
add_subdirectory(${root} dotglass)

add_library(main STATIC ../project/graphic_chips.c)
target_include_directories(main PRIVATE ${root})
target_link_libraries(main PRIVATE component)
