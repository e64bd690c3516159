if(NOT DOTGLASS_SANITIZE)
  dotglass_script_test(packages)
  set_tests_properties(packages PROPERTIES LABELS packages COST 100)
endif()
