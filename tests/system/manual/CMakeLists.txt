if(NOT DOTGLASS_SANITIZE)
  dotglass_script_test(manual)
  set_property(TEST manual APPEND PROPERTY ENVIRONMENT
    "PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support:${PROJECT_SOURCE_DIR}/tests/system/devices")
endif()
