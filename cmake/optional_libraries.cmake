# Libraries that the hosted tier can do without. Each has an option, DOTGLASS_<NAME>: AUTO takes the
# library if it is installed, ON insists on it, and OFF leaves it out. Where one is taken, sources
# see DG_HAVE_<NAME>, and the CMake, pkg-config and Debian packages pass it on to static links.
foreach(list links modules flags packages)
  set(dotglass_optional_${list} "")
endforeach()

# HEADER is looked for in the include folders, and in FOLDER below them. MODULE is the library's
# pkg-config name, if it has one everywhere, and DEBIAN is its development package.
macro(dotglass_optional_library name purpose)
  cmake_parse_arguments(optional "" "HEADER;FOLDER;LIBRARY;MODULE;DEBIAN" "" ${ARGN})
  set(DOTGLASS_${name} AUTO CACHE STRING "${purpose}: AUTO, ON or OFF")
  set_property(CACHE DOTGLASS_${name} PROPERTY STRINGS AUTO ON OFF)
  set(DOTGLASS_HAVE_${name} OFF)
  if(DOTGLASS_HOSTED AND DOTGLASS_${name})
    find_path(DOTGLASS_${name}_INCLUDE ${optional_HEADER} PATH_SUFFIXES ${optional_FOLDER})
    find_library(DOTGLASS_${name}_LIBRARY ${optional_LIBRARY})
    mark_as_advanced(DOTGLASS_${name}_INCLUDE DOTGLASS_${name}_LIBRARY)
    if(DOTGLASS_${name}_INCLUDE AND DOTGLASS_${name}_LIBRARY)
      set(DOTGLASS_HAVE_${name} ON)
    elseif(DOTGLASS_${name} STREQUAL "AUTO")
      message(STATUS "Left out for want of ${optional_DEBIAN}: ${purpose}")
    else()
      message(FATAL_ERROR "DOTGLASS_${name} needs ${optional_DEBIAN}, or its equivalent")
    endif()
  endif()
  if(DOTGLASS_HAVE_${name})
    target_compile_definitions(dotglass_objects PRIVATE DG_HAVE_${name})
    target_include_directories(dotglass_objects SYSTEM PRIVATE ${DOTGLASS_${name}_INCLUDE})
    # An installed package finds the library anew, and gives it this name.
    list(APPEND dotglass_dependencies "$<BUILD_INTERFACE:${DOTGLASS_${name}_LIBRARY}>"
                                      "$<INSTALL_INTERFACE:dotglass_needs::${optional_LIBRARY}>")
    list(APPEND dotglass_optional_links ${optional_LIBRARY})
    list(APPEND dotglass_optional_packages ${optional_DEBIAN})
    if(optional_MODULE)
      list(APPEND dotglass_optional_modules ${optional_MODULE})
    else()
      list(APPEND dotglass_optional_flags -l${optional_LIBRARY})
    endif()
  endif()
endmacro()

dotglass_optional_library(JPEG "Read JPEG with libjpeg"
  HEADER jpeglib.h LIBRARY jpeg MODULE libjpeg DEBIAN libjpeg-dev)
dotglass_optional_library(GIF "Read and write GIF with giflib"
  HEADER gif_lib.h LIBRARY gif DEBIAN libgif-dev)
dotglass_optional_library(FONTCONFIG "Find installed fonts with Fontconfig"
  HEADER fontconfig/fontconfig.h LIBRARY fontconfig MODULE fontconfig DEBIAN libfontconfig-dev)
dotglass_optional_library(HARFBUZZ "Shape Arabic, Thai and Indic text with HarfBuzz"
  HEADER hb.h FOLDER harfbuzz LIBRARY harfbuzz MODULE harfbuzz DEBIAN libharfbuzz-dev)
dotglass_optional_library(FRIBIDI "Order right-to-left text with FriBidi"
  HEADER fribidi.h FOLDER fribidi LIBRARY fribidi MODULE fribidi DEBIAN libfribidi-dev)
