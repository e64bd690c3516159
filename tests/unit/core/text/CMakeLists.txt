if(NOT DOTGLASS_FREETYPE OR NOT DOTGLASS_CLI)
  return()
endif()

set(font_dir /usr/share/fonts)
set(ttf ${font_dir}/truetype/dejavu/DejaVuSans.ttf)
set(otf ${font_dir}/opentype/cantarell/Cantarell-Regular.otf)
set(otb ${font_dir}/opentype/terminus/terminus-normal.otb)
set(x11_dir ${font_dir}/X11/misc)
foreach(font ${ttf} ${otf} ${otb} ${x11_dir}/6x10.pcf.gz ${font_dir}/X11/75dpi)
  if(NOT EXISTS ${font})
    message(WARNING "The text tests are left out: ${font} is missing. ./dev test installs it.")
    return()
  endif()
endforeach()

add_library(text_exports OBJECT kept/format_1.c kept/format_2.c)
dotglass_add_font(text_exports ascii_pcf FONT ${x11_dir}/10x20.pcf.gz CHARS "!-~")
dotglass_add_font(text_exports packed_pcf FONT ${x11_dir}/10x20.pcf.gz CHARS "!-~" PACK)
dotglass_add_font(text_exports plain_pcf FONT ${font_dir}/X11/75dpi/helvB18.pcf.gz CHARS "0-9:A-Z")
dotglass_add_font(text_exports plain_ttf FONT ${ttf} SIZE 26 CHARS "32-255,0x301,0x5B0,0x1EA8" PACK
                  OPTIONS --plain --declared-height)
dotglass_add_font(text_exports packed_ttf FONT ${ttf} SIZE 26 CHARS "32-255" PACK)
dotglass_add_font(text_exports packed_marks FONT ${x11_dir}/9x15.pcf.gz PACK
                  CHARS "U+20-U+7E,U+5B0-U+5EA,U+E01-U+E4E,U+20D7")
target_link_libraries(text_exports PRIVATE dotglass::static)

# text_small runs the same tests on the code as firmware gets it: for size, without the fast paths.
file(GLOB text_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/text/*.c)
add_library(text_for_size OBJECT ${text_sources} ${PROJECT_SOURCE_DIR}/fonts/builtin/table_5x7.c)
target_compile_options(text_for_size PRIVATE -Os -DDG_FAST=0)
target_link_libraries(text_for_size PRIVATE test_support)

foreach(name text text_small)
  dotglass_test(${name})
  target_link_libraries(test_${name} PRIVATE text_exports)
  target_compile_definitions(test_${name} PRIVATE
    TTF="${ttf}" OTF="${otf}" OTB="${otb}" X11_DIR="${x11_dir}")
endforeach()
target_link_libraries(test_text_small PRIVATE text_for_size)
