find_package(PkgConfig REQUIRED)
pkg_check_modules(Criterion REQUIRED IMPORTED_TARGET criterion)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(test_support PUBLIC DG_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(test_support PUBLIC dotglass::static PkgConfig::Criterion ${dotglass_dependencies} m)

# Makes the C files of the calling folder into one Criterion program, test_NAME.
function(dotglass_test name)
  file(GLOB sources CONFIGURE_DEPENDS *.c)
  add_executable(test_${name} ${sources})
  target_link_libraries(test_${name} PRIVATE test_support)
  add_test(NAME ${name} COMMAND test_${name} --jobs 2)
endfunction()

# Sends the allocations of a program that links test_support through support/heap.c.
function(dotglass_watch_heap target)
  target_link_options(${target} PRIVATE LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free)
endfunction()

find_program(DOTGLASS_TEST_PYTHON python3 HINTS /usr/bin REQUIRED)

# Runs the calling folder's test_*.py, which find this build through support/harness.py.
function(dotglass_script_test name)
  add_test(NAME ${name}
    COMMAND ${DOTGLASS_TEST_PYTHON} -B -m unittest discover -s ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
    "PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support;DOTGLASS_BUILD=${PROJECT_BINARY_DIR}")
endfunction()

file(GLOB suites CONFIGURE_DEPENDS
  unit/*/*/CMakeLists.txt unit/drivers/chips/*/CMakeLists.txt system/*/CMakeLists.txt
  bench/*/CMakeLists.txt fuzz/CMakeLists.txt)
foreach(suite ${suites})
  get_filename_component(folder ${suite} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
