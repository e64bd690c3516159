dotglass_test(preview)
if(DOTGLASS_PNG)
  target_compile_definitions(test_preview PRIVATE DG_HAVE_PNG)
endif()
