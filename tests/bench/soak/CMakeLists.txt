add_executable(bench_soak EXCLUDE_FROM_ALL main.c drawing.c frames.c)
target_link_libraries(bench_soak PRIVATE test_support)
dotglass_watch_heap(bench_soak)
