if(NOT DOTGLASS_SANITIZE)
  dotglass_script_test(manual)
endif()
