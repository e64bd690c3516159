pkg_check_modules(Pixman QUIET IMPORTED_TARGET pixman-1)
if(Pixman_FOUND AND DOTGLASS_CLI)
  add_executable(bench_draw EXCLUDE_FROM_ALL main.c pixman.c workloads.c font_5x7.c font_10x20.c)
  target_link_libraries(bench_draw PRIVATE dotglass::static PkgConfig::Pixman)
  foreach(size 5x7 10x20)
    add_custom_command(OUTPUT font_${size}.c DEPENDS dotglass_cli VERBATIM COMMAND dotglass_cli
                       font /usr/share/fonts/X11/misc/${size}.pcf.gz --chars " -~" -o font_${size}.c)
  endforeach()
endif()
