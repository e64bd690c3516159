# A plain program, so that ThreadSanitizer sees the library's threads and none of a test runner's.
if(DOTGLASS_FREETYPE AND DOTGLASS_PNG)
  add_executable(test_threads main.c)
  target_link_libraries(test_threads PRIVATE dotglass::static Threads::Threads)
  target_compile_definitions(test_threads PRIVATE DG_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  add_test(NAME threads COMMAND test_threads)
endif()
