if(NOT LUTFORGE_EDITOR)
    message(NOTICE "lutforge-editor is left out: LUTFORGE_EDITOR is off")
    return()
endif()
pkg_check_modules(EDITOR QUIET IMPORTED_TARGET GLOBAL gtk4>=4.8 libadwaita-1>=1.2)
find_program(GLIB_COMPILE_RESOURCES glib-compile-resources)
if(NOT EDITOR_FOUND OR NOT GLIB_COMPILE_RESOURCES)
    message(NOTICE "lutforge-editor is left out: it needs GTK 4.8, libadwaita 1.2 and glib-compile-resources")
    return()
endif()

# Every template, style sheet and icon becomes a resource, under its path in this folder.
set(application_id io.github.lutforge.Editor)
file(GLOB_RECURSE resources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.ui *.css *-symbolic.svg)
list(TRANSFORM resources REPLACE ".+" "<file>\\0</file>" OUTPUT_VARIABLE entries)
list(JOIN entries "\n" entries)
file(CONFIGURE OUTPUT resources.xml CONTENT [[
<gresources><gresource prefix="/io/github/lutforge/Editor">
${entries}
<file alias="icons/scalable/apps/${application_id}.svg">data/${application_id}.svg</file>
</gresource></gresources>
]])
add_custom_command(
    OUTPUT resources.c
    COMMAND ${GLIB_COMPILE_RESOURCES} --generate-source --sourcedir=${CMAKE_CURRENT_SOURCE_DIR} --target=resources.c
            resources.xml
    DEPENDS ${resources} data/${application_id}.svg ${CMAKE_CURRENT_BINARY_DIR}/resources.xml
    VERBATIM)

# All but main(), so that the benchmark can drive the same window.
lutforge_sources(sources .)
list(FILTER sources EXCLUDE REGEX "/main\\.c$")
lutforge_library(lf_editor SOURCES ${sources} resources.c LINKS lf_draw lf_device PkgConfig::EDITOR)
target_include_directories(lf_editor_objects PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(lf_editor_objects PRIVATE LUTFORGE_VERSION="${PROJECT_VERSION}")

add_executable(lutforge-editor main.c)
target_link_libraries(lutforge-editor PRIVATE lf_editor)
