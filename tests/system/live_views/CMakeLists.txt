add_executable(live_views_program program.c)
target_link_libraries(live_views_program PRIVATE dotglass::dotglass)
dotglass_script_test(live_views)
