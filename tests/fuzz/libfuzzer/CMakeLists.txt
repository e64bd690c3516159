# The library and the targets, built by clang for libFuzzer. `./dev fuzz` uses this project.
cmake_minimum_required(VERSION 3.18)
project(dotglass_fuzz LANGUAGES C)

get_filename_component(root ../../.. ABSOLUTE)
add_compile_options(-O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all
                    -fno-omit-frame-pointer)
set(DOTGLASS_SHARED OFF CACHE BOOL "")
add_subdirectory(${root} dotglass)
# Most mutated names are unknown, and tracing the search for near ones would take most of the time.
set_source_files_properties(${root}/core/os/names.c ${root}/drivers/registry/plugin_table.c
                            DIRECTORY ${root} PROPERTIES COMPILE_OPTIONS -fno-sanitize=fuzzer-no-link)

file(GLOB targets CONFIGURE_DEPENDS ../targets/*.c)
add_executable(fuzzer entry.c ${targets})
target_compile_definitions(fuzzer PRIVATE _GNU_SOURCE)
target_include_directories(fuzzer PRIVATE ${root})
target_link_libraries(fuzzer PRIVATE dotglass::static)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer,address,undefined)
