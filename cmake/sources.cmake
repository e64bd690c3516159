# A folder has one tier, so a new file needs no entry here. The exception is a chip's folder, whose
# model*.c and plugin.c are hosted.
set(dotglass_portable_folders
  core core/draw core/text core/ui core/display fonts/builtin fonts/rom
  drivers/planner drivers/cells drivers/cells/pictures drivers/chips/* drivers/bus)
set(dotglass_hosted_folders
  core/image core/os fonts/file drivers/chips/* drivers/linux drivers/registry drivers/preview)
if(DOTGLASS_FREETYPE)
  list(APPEND dotglass_hosted_folders fonts/file/freetype fonts/file/shaping)
endif()

function(dotglass_list_sources result)
  list(TRANSFORM ARGN REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/\\1/*.c")
  file(GLOB found CONFIGURE_DEPENDS ${ARGN})
  set(${result} ${found} PARENT_SCOPE)
endfunction()

dotglass_list_sources(dotglass_sources ${dotglass_portable_folders})
list(FILTER dotglass_sources EXCLUDE REGEX "/drivers/chips/[^/]+/(model[^/]*|plugin)\\.c$")
if(DOTGLASS_HOSTED)
  dotglass_list_sources(dotglass_hosted_sources ${dotglass_hosted_folders})
  list(APPEND dotglass_sources ${dotglass_hosted_sources})
  list(REMOVE_DUPLICATES dotglass_sources)
endif()
