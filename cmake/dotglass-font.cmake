# dotglass_add_font(TARGET NAME FONT file-or-name [SIZE dots] [CHARS list] [CHARS_FROM file...]
#                   [PACK] [OPTIONS option...])
#
# Makes `const dg_font NAME` at build time and compiles it into TARGET, which can include "NAME.h".
# With neither CHARS nor CHARS_FROM, it keeps the characters that TARGET's sources use. OPTIONS go
# to `dotglass font`.

# `dotglass_command_dir` is where an installed package has its command.
set_property(GLOBAL PROPERTY dotglass_font_command_hint "${dotglass_command_dir}")

# Sets `command` to a dotglass that runs on this computer, and `needs` to what makes it:
# DOTGLASS_COMMAND if that is set, else this build's, one built from the sources, or an installed one.
function(dotglass_find_font_command command needs)
  get_filename_component(sources "${CMAKE_CURRENT_FUNCTION_LIST_DIR}" DIRECTORY)
  if(DOTGLASS_COMMAND)
    set(${command} "${DOTGLASS_COMMAND}" PARENT_SCOPE)
  elseif(TARGET dotglass_cli AND NOT CMAKE_CROSSCOMPILING)
    set(${command} dotglass_cli PARENT_SCOPE)
  elseif(EXISTS "${sources}/bindings/cli")
    set(folder "${CMAKE_BINARY_DIR}/dotglass-command")
    if(NOT TARGET dotglass_command)
      include(ExternalProject)
      ExternalProject_Add(dotglass_command SOURCE_DIR "${sources}" BINARY_DIR "${folder}"
        PREFIX "${folder}-steps" INSTALL_COMMAND "" BUILD_BYPRODUCTS "${folder}/dotglass"
        CMAKE_ARGS -DCMAKE_BUILD_TYPE=Debug -DDOTGLASS_SHARED=OFF -DDOTGLASS_EXAMPLES=OFF
                   -DDOTGLASS_PNG=OFF -DDOTGLASS_JPEG=OFF -DDOTGLASS_GIF=OFF)
    endif()
    set(${command} "${folder}/dotglass" PARENT_SCOPE)
    set(${needs} dotglass_command PARENT_SCOPE)
  else()
    get_property(hint GLOBAL PROPERTY dotglass_font_command_hint)
    find_program(DOTGLASS_COMMAND dotglass HINTS ${hint} NO_CMAKE_FIND_ROOT_PATH)
    if(NOT DOTGLASS_COMMAND)
      message(FATAL_ERROR "dotglass_add_font() needs the dotglass command, built for this computer. "
                          "Install it, or set DOTGLASS_COMMAND to its path.")
    endif()
    set(${command} "${DOTGLASS_COMMAND}" PARENT_SCOPE)
  endif()
endfunction()

function(dotglass_add_font target name)
  cmake_parse_arguments(PARSE_ARGV 2 arg PACK "FONT;SIZE;CHARS" "CHARS_FROM;OPTIONS")
  if(NOT DEFINED arg_FONT OR DEFINED arg_UNPARSED_ARGUMENTS OR DEFINED arg_KEYWORDS_MISSING_VALUES)
    message(FATAL_ERROR "Use dotglass_add_font(TARGET NAME FONT file [SIZE dots] [CHARS list] "
                        "[CHARS_FROM file...] [PACK] [OPTIONS option...]), not: ${ARGV}")
  endif()

  set(inputs "")
  dotglass_find_font_command(command inputs)
  list(APPEND inputs ${command})
  get_filename_component(path "${arg_FONT}" ABSOLUTE)
  if(EXISTS "${path}" AND NOT IS_DIRECTORY "${path}")
    set(arg_FONT "${path}")
    list(APPEND inputs "${path}")
  endif()

  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}-fonts")
  if(NOT DEFINED arg_CHARS AND NOT DEFINED arg_CHARS_FROM)
    get_target_property(arg_CHARS_FROM ${target} SOURCES)
    list(FILTER arg_CHARS_FROM INCLUDE REGEX "\\.(c|cc|cpp|cxx|h|hh|hpp|ino)$")
    list(FILTER arg_CHARS_FROM EXCLUDE REGEX "-fonts/[^/]*$")
  endif()
  set(options ${arg_OPTIONS})
  foreach(source IN LISTS arg_CHARS_FROM)
    get_filename_component(source "${source}" ABSOLUTE)
    list(APPEND options --chars-from "${source}")
    list(APPEND inputs "${source}")
  endforeach()
  if(DEFINED arg_SIZE)
    list(APPEND options --size ${arg_SIZE})
  endif()
  if(arg_PACK)
    list(APPEND options --pack)
  endif()
  if(DEFINED arg_CHARS)
    # Last, as CMake would join an unmatched bracket in it to what follows.
    string(REPLACE ";" "$<SEMICOLON>" arg_CHARS "${arg_CHARS}")
    list(APPEND options "--chars=${arg_CHARS}")
  endif()

  file(CONFIGURE OUTPUT "${folder}/${name}.h" CONTENT
       "#include <dotglass/font.h>\n\nDG_BEGIN_DECLS\nextern const dg_font ${name};\nDG_END_DECLS\n")
  add_custom_command(OUTPUT "${folder}/${name}.c" DEPENDS ${inputs} VERBATIM
    COMMAND ${command} font "${arg_FONT}" --name ${name} -o "${folder}/${name}.c" ${options})
  target_sources(${target} PRIVATE "${folder}/${name}.c")
  target_include_directories(${target} PRIVATE "${folder}")
endfunction()
