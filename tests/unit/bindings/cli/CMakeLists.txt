dotglass_script_test(cli)
if(DOTGLASS_SANITIZE)
  # Some tests link a program of their own with this build's library.
  set_property(TEST cli APPEND PROPERTY ENVIRONMENT
    CC=${CMAKE_C_COMPILER} CFLAGS=-fsanitize=${DOTGLASS_SANITIZE})
endif()
