pkg_check_modules(CAIRO REQUIRED IMPORTED_TARGET GLOBAL cairo>=1.16 cairo-png cairo-pdf cairo-svg)

lutforge_sources(sources .)
add_library(lf_draw OBJECT ${sources})
target_link_libraries(lf_draw PUBLIC lf_core PkgConfig::CAIRO INTERFACE $<TARGET_OBJECTS:lf_draw>)
