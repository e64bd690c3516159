# The sanitizers reserve far more address space than the cap allows.
if(DOTGLASS_FREETYPE AND DOTGLASS_PNG AND DOTGLASS_CLI AND NOT DOTGLASS_SANITIZE)
  dotglass_test(limits_in_c)
  dotglass_script_test(limits)
endif()
