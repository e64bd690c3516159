if(DOTGLASS_SHARED)
  add_custom_target(bench_python)
  add_dependencies(bench_python dotglass_shared)
endif()
