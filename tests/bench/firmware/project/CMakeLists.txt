# The firmware that ../run.py measures, built as a user's project is. DOTGLASS_COMMAND makes its fonts.
cmake_minimum_required(VERSION 3.18)
project(measured_firmware LANGUAGES C)

get_filename_component(root ../../../.. ABSOLUTE)
add_compile_options(-Wall -Wextra -Wconversion)
add_subdirectory(${root} dotglass)
include_directories(${root})
link_libraries(dotglass::dotglass)

function(x11_font name size chars)
  add_custom_command(OUTPUT ${name}.c DEPENDS ${DOTGLASS_COMMAND} VERBATIM COMMAND ${DOTGLASS_COMMAND}
                     font /usr/share/fonts/X11/misc/${size}.pcf.gz --chars ${chars} -o ${name}.c)
endfunction()
x11_font(font_6x10 6x10 " -~")
x11_font(font_clock 10x20 "0-9:")
x11_font(font_5x7 5x7 " -~")
x11_font(font_10x20 10x20 " -~")
add_library(screen OBJECT screen.c board.c font_6x10.c font_clock.c)

function(instrument name)
  add_executable(${name} instrument.c)
  target_compile_definitions(${name} PRIVATE ${ARGN})
  target_link_libraries(${name} screen)
endfunction()
instrument(shadow SHADOW)
instrument(no-shadow)
instrument(strip STRIP)
instrument(ssd1306 SHADOW OLED)

add_executable(workloads workloads_main.c board.c ../../draw/workloads.c font_5x7.c font_10x20.c)
add_executable(empty empty.c)
