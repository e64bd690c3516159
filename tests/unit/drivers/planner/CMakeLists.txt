dotglass_test(paged)

# The same tests on the planner as firmware compiles it, without the hosts' fast paths.
file(GLOB planner_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/drivers/planner/*.c)
add_library(planner_for_size OBJECT ${planner_sources})
target_compile_options(planner_for_size PRIVATE -Os -DDG_FAST=0)
target_link_libraries(planner_for_size PRIVATE test_support)
dotglass_test(paged_small)
target_link_libraries(test_paged_small PRIVATE planner_for_size)
