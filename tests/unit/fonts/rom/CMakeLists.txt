dotglass_test(glyphs)

find_package(Python3 3.9 COMPONENTS Interpreter)
if(Python3_FOUND)
  add_test(NAME glyph_tables_match_their_art
           COMMAND Python3::Interpreter -B ${PROJECT_SOURCE_DIR}/fonts/generate.py --check)
endif()
