if(NOT TARGET ssd1306)
  return()
endif()
set(example ${PROJECT_SOURCE_DIR}/examples/ssd1306)
dotglass_test(plugins)
target_sources(test_plugins PRIVATE
  ${example}/driver.c ${example}/model.c ${example}/panels.c ${example}/plugin.c)

foreach(kind future no_entry)
  add_library(plugin_${kind} MODULE refused/${kind}.c)
  set_target_properties(plugin_${kind} PROPERTIES PREFIX "" OUTPUT_NAME ${kind})
  target_link_libraries(plugin_${kind} PRIVATE dotglass::dotglass)
endforeach()
dotglass_script_test(plugin_loading)
