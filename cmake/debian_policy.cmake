# Run by CPack on the staged files, to add what Debian's policy asks of a package.
set(root ${CPACK_TEMPORARY_DIRECTORY}/usr)
set(doc ${root}/share/doc/dotglass)

file(RENAME ${doc}/LICENSE ${doc}/copyright)

string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE ${doc}/changelog "dotglass (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * Release ${CPACK_PACKAGE_VERSION}.

 -- ${CPACK_PACKAGE_CONTACT}  ${date}
")
file(CHMOD ${doc}/changelog PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)

file(GLOB_RECURSE man_pages ${root}/*.1)
list(FILTER man_pages INCLUDE REGEX "/man1/[^/]*$")
execute_process(COMMAND gzip -9n ${doc}/changelog ${man_pages} COMMAND_ERROR_IS_FATAL ANY)

# Another package's plugins may not go under /usr/local.
file(GLOB_RECURSE pc_file ${root}/dotglass.pc)
file(READ ${pc_file} text)
string(REGEX REPLACE "plugindir=[^\n]*" "plugindir=${CPACK_DOTGLASS_PLUGIN_DIR}" text "${text}")
file(WRITE ${pc_file} "${text}")
