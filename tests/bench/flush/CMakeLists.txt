add_executable(bench_flush EXCLUDE_FROM_ALL main.c)
target_link_libraries(bench_flush PRIVATE dotglass::static)
