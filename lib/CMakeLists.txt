pkg_check_modules(GLIB REQUIRED IMPORTED_TARGET GLOBAL glib-2.0>=2.72)
pkg_check_modules(CORE REQUIRED IMPORTED_TARGET GLOBAL yaml-0.1 jansson zlib minizip freetype2 libpng)

file(GLOB embedded CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     ${PROJECT_SOURCE_DIR}/schemas/chips/*.yaml ${PROJECT_SOURCE_DIR}/samples/*.yaml)
list(TRANSFORM embedded PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE embedded_paths)
list(JOIN embedded "|" embedded_list)
add_custom_command(
    OUTPUT embedded.c
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DFILES=${embedded_list} -DOUTPUT=embedded.c
            -P ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
    DEPENDS ${embedded_paths} ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
    VERBATIM)

lutforge_sources(sources base chip project wave otp gamma font stn model check format)
lutforge_library(lf_core SOURCES ${sources} embedded.c LINKS PkgConfig::GLIB PkgConfig::CORE m)
target_include_directories(lf_core_objects PUBLIC ${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR}/include)
