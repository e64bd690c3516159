# The sources are compiled once, for both the static and the shared library.
add_library(dotglass_objects OBJECT ${dotglass_sources})
target_include_directories(dotglass_objects PRIVATE ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR})
set_target_properties(dotglass_objects PROPERTIES C_VISIBILITY_PRESET hidden)
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
  # Lets a linker drop whatever a program never calls.
  target_compile_options(dotglass_objects PRIVATE -ffunction-sections -fdata-sections)
endif()

set(dotglass_dependencies "")
if(DOTGLASS_HOSTED)
  find_package(Threads REQUIRED)
  list(APPEND dotglass_dependencies Threads::Threads ${CMAKE_DL_LIBS})
  set_target_properties(dotglass_objects PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_options(dotglass_objects PRIVATE -fno-semantic-interposition)
  # The second folder is where packages put plugins, whatever this build's prefix is.
  get_filename_component(dotglass_system_plugin_dir ${CMAKE_INSTALL_LIBDIR}/dotglass
    ABSOLUTE BASE_DIR /usr)
  target_compile_definitions(dotglass_objects PRIVATE
    DG_PLUGIN_DIR="${CMAKE_INSTALL_FULL_LIBDIR}/dotglass"
    DG_SYSTEM_PLUGIN_DIR="${dotglass_system_plugin_dir}")
else()
  target_compile_definitions(dotglass_objects PRIVATE DG_FREESTANDING)
endif()
if(DOTGLASS_FREETYPE)
  find_package(Freetype 2.10.1 REQUIRED)
  list(APPEND dotglass_dependencies Freetype::Freetype)
  target_compile_definitions(dotglass_objects PRIVATE DG_HAVE_FREETYPE)
endif()
if(DOTGLASS_PNG)
  find_package(PNG 1.6 REQUIRED)
  list(APPEND dotglass_dependencies PNG::PNG)
  target_compile_definitions(dotglass_objects PRIVATE DG_HAVE_PNG)
endif()
include(${CMAKE_CURRENT_LIST_DIR}/optional_libraries.cmake)
target_link_libraries(dotglass_objects PRIVATE ${dotglass_dependencies})

function(dotglass_add_library name kind)
  add_library(dotglass_${name} ${kind} $<TARGET_OBJECTS:dotglass_objects>)
  add_library(dotglass::${name} ALIAS dotglass_${name})
  set_target_properties(dotglass_${name} PROPERTIES OUTPUT_NAME dotglass EXPORT_NAME ${name})
  target_include_directories(dotglass_${name} INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(dotglass_${name} PRIVATE ${dotglass_dependencies})
  if(NOT DOTGLASS_HOSTED)
    target_compile_definitions(dotglass_${name} INTERFACE DG_FREESTANDING)
  endif()
endfunction()

# dotglass::dotglass is the shared library where there is one, and the static one elsewhere.
function(dotglass_add_libraries)
  dotglass_add_library(static STATIC)
  add_library(dotglass_default INTERFACE)
  add_library(dotglass::dotglass ALIAS dotglass_default)
  set_target_properties(dotglass_default PROPERTIES EXPORT_NAME dotglass)
  if(DOTGLASS_SHARED)
    dotglass_add_library(shared SHARED)
    set_target_properties(dotglass_shared PROPERTIES
      VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
    target_link_libraries(dotglass_default INTERFACE dotglass_shared)
  else()
    target_link_libraries(dotglass_default INTERFACE dotglass_static)
  endif()
endfunction()
