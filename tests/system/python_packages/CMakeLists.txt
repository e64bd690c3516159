if(NOT DOTGLASS_SANITIZE)
  dotglass_script_test(python_packages)
  set_tests_properties(python_packages PROPERTIES LABELS packages COST 100)
endif()
