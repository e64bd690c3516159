# A plugin is a project of its own, built against the installed dotglass.
cmake_minimum_required(VERSION 3.18)
project(sed1520 LANGUAGES C)

if(NOT TARGET dotglass::dotglass)
  find_package(dotglass 1 REQUIRED)
endif()

# For `dotglass --plugin sed1520.so`, dg_plugin_load() and DOTGLASS_PLUGIN_PATH.
add_library(sed1520 MODULE driver.c model.c plugin.c)
set_target_properties(sed1520 PROPERTIES PREFIX "" C_VISIBILITY_PRESET hidden)
target_link_libraries(sed1520 PRIVATE dotglass::dotglass)
