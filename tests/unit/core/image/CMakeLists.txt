dotglass_test(image)
if(DOTGLASS_PNG)
  target_compile_definitions(test_image PRIVATE DG_HAVE_PNG)
endif()
