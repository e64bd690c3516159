if(DOTGLASS_SHARED AND NOT DOTGLASS_SANITIZE)
  dotglass_script_test(python)
elseif(DOTGLASS_SHARED AND DOTGLASS_SANITIZE MATCHES "address" AND CMAKE_C_COMPILER_ID STREQUAL "GNU")
  # The interpreter has no sanitizer, so the runtime is preloaded. It keeps memory at exit by design.
  execute_process(COMMAND ${CMAKE_C_COMPILER} -print-file-name=libasan.so
                  OUTPUT_VARIABLE runtime OUTPUT_STRIP_TRAILING_WHITESPACE)
  dotglass_script_test(python)
  set_property(TEST python APPEND PROPERTY ENVIRONMENT
    LD_PRELOAD=${runtime} ASAN_OPTIONS=detect_leaks=0 PYTHONMALLOC=malloc)
endif()
