cmake_minimum_required(VERSION 3.18)
project(own_font LANGUAGES C)

if(DOTGLASS_SOURCES)
  set(DOTGLASS_HOSTED OFF CACHE BOOL "As in firmware")
  add_subdirectory(${DOTGLASS_SOURCES} dotglass)
else()
  find_package(dotglass REQUIRED)
endif()

add_executable(labels main.c)
target_link_libraries(labels PRIVATE dotglass::dotglass)
dotglass_add_font(labels label_font FONT ${FONT} SIZE 14 PACK)
dotglass_add_font(labels digits FONT 5x7 CHARS "0-9;[")
