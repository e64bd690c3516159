# `cpack` makes a Debian package, which installs under /usr whatever the build's prefix is.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT
  "Dotglass maintainers <maintainers@users.noreply.dotglass.example>")
set(CPACK_PACKAGE_DESCRIPTION
  "A C library and a command that draw on monochrome LCD and OLED modules,\nor preview what their controllers would show.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION libs)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
string(JOIN ", " CPACK_DEBIAN_PACKAGE_RECOMMENDS
  libfreetype-dev libpng-dev ${dotglass_optional_packages})
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DOTGLASS_PLUGIN_DIR ${dotglass_system_plugin_dir})
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/debian_policy.cmake)

if(DOTGLASS_SHARED)
  set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${PROJECT_BINARY_DIR}/package/triggers)
  file(WRITE ${CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA} "activate-noawait ldconfig\n")
endif()
include(CPack)
