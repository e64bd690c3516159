# The portable tier as an ESP-IDF component. ESP-IDF first runs this as a script, only to learn
# which components it requires, and a script cannot watch folders for new files.
if(NOT CMAKE_BUILD_EARLY_EXPANSION)
  get_filename_component(PROJECT_SOURCE_DIR ${CMAKE_CURRENT_LIST_DIR} DIRECTORY)
  include(${CMAKE_CURRENT_LIST_DIR}/sources.cmake)
endif()
idf_component_register(SRCS ${dotglass_sources} INCLUDE_DIRS include PRIV_INCLUDE_DIRS .)
target_compile_definitions(${COMPONENT_LIB} PUBLIC DG_FREESTANDING)
