dotglass_test(draw)

# The same tests on the code as firmware gets it: without the fast paths.
file(GLOB drawing_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/draw/*.c)
add_library(draw_for_size OBJECT ${drawing_sources})
target_compile_options(draw_for_size PRIVATE -Os -DDG_FAST=0)
target_link_libraries(draw_for_size PRIVATE test_support)
dotglass_test(draw_small)
target_link_libraries(test_draw_small PRIVATE draw_for_size)
