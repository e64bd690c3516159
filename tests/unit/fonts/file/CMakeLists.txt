if(NOT DOTGLASS_FREETYPE OR NOT DOTGLASS_CLI)
  return()
endif()

set(font_dir /usr/share/fonts)
set(ttf ${font_dir}/truetype/dejavu/DejaVuSans.ttf)
set(otf ${font_dir}/opentype/cantarell/Cantarell-Regular.otf)
set(otb ${font_dir}/opentype/terminus/terminus-normal.otb)
set(x11_dir ${font_dir}/X11/misc)
set(bold_ttf ${font_dir}/truetype/dejavu/DejaVuSans-Bold.ttf)
set(variable_ttf ${font_dir}/truetype/inter-vf/Inter-roman.var.ttf)
set(pixel_otf ${font_dir}/opentype/unifont/unifont.otf)
set(devanagari ${font_dir}/truetype/noto/NotoSansDevanagari-Regular.ttf)
set(console_dir /usr/share/consolefonts)
set(wine_dir /usr/share/wine/fonts)
foreach(font ${ttf} ${otf} ${otb} ${x11_dir}/6x10.pcf.gz ${font_dir}/X11/75dpi ${variable_ttf}
             ${pixel_otf} ${devanagari} ${console_dir} ${wine_dir})
  if(NOT EXISTS ${font})
    message(WARNING "The font file tests are left out: ${font} is missing. ./dev test installs it.")
    return()
  endif()
endforeach()

dotglass_test(font_files)
target_sources(test_font_files PRIVATE ../../core/text/sample.c ../../core/text/kept/format_1.c)
target_compile_definitions(test_font_files PRIVATE
  TTF="${ttf}" OTF="${otf}" OTB="${otb}" X11_DIR="${x11_dir}" BOLD_TTF="${bold_ttf}"
  VARIABLE_TTF="${variable_ttf}" PIXEL_OTF="${pixel_otf}" CONSOLE_DIR="${console_dir}"
  WINE_DIR="${wine_dir}" NOTO_DEVANAGARI="${devanagari}"
  $<TARGET_PROPERTY:dotglass_objects,COMPILE_DEFINITIONS>)

# The command writes these fonts, and the compiler takes them with every warning on.
function(export_font name)
  add_custom_command(OUTPUT ${name}.c DEPENDS dotglass_cli VERBATIM
                     COMMAND dotglass_cli font ${ARGN} -o ${name}.c)
  target_sources(test_font_files PRIVATE ${name}.c)
endfunction()
export_font(whole_ttf ${ttf} --size 16)
export_font(whole_otf ${otf} --size 20)
export_font(whole_otb ${otb} --size 14)
export_font(whole_pcf ${x11_dir}/6x10.pcf.gz)
export_font(whole_bdf ${CMAKE_CURRENT_SOURCE_DIR}/small.bdf)
export_font(whole_builtin 5x7)
export_font(some_ttf ${ttf} --size 40 --hinting auto --chars "A-Zo0-9°.-")
export_font(columns_pcf ${x11_dir}/5x7.pcf.gz --chars "!-~")
export_font(ascii_pcf ${x11_dir}/10x20.pcf.gz --chars "!-~")
