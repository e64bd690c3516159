if(NOT TARGET dotglass_shared)
  return()
endif()

# The example plugin of release 1.0.0, compiled with that release's headers.
file(ARCHIVE_EXTRACT INPUT ${PROJECT_SOURCE_DIR}/tests/system/compatibility/1.0.0/plugin.tar.gz
  DESTINATION ${CMAKE_CURRENT_BINARY_DIR})
set(kept ${CMAKE_CURRENT_BINARY_DIR}/plugin)
set(kept_sources ${kept}/driver.c ${kept}/model.c ${kept}/panels.c ${kept}/plugin.c)
set_source_files_properties(${kept_sources} PROPERTIES INCLUDE_DIRECTORIES ${kept}/include)

dotglass_test(plugins)
file(GLOB example_sources ${PROJECT_SOURCE_DIR}/examples/sed1520/*.c)
target_sources(test_plugins PRIVATE ${kept_sources} ${example_sources})
target_include_directories(test_plugins SYSTEM PRIVATE ${kept})

add_library(plugin_kept MODULE ${kept_sources})
set_target_properties(plugin_kept PROPERTIES
  PREFIX "" OUTPUT_NAME ssd1306 LIBRARY_OUTPUT_DIRECTORY ${kept})
target_compile_definitions(plugin_kept PRIVATE SSD1306_MODULE)
target_link_libraries(plugin_kept PRIVATE dotglass::dotglass)

foreach(kind future no_entry)
  add_library(plugin_${kind} MODULE refused/${kind}.c)
  set_target_properties(plugin_${kind} PROPERTIES PREFIX "" OUTPUT_NAME ${kind})
  target_link_libraries(plugin_${kind} PRIVATE dotglass::dotglass)
endforeach()
dotglass_script_test(plugin_loading)
