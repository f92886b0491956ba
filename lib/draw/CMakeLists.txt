pkg_check_modules(CAIRO REQUIRED IMPORTED_TARGET GLOBAL cairo>=1.16 cairo-png cairo-pdf cairo-svg)

lutforge_sources(sources .)
lutforge_library(lf_draw SOURCES ${sources} LINKS lf_core PkgConfig::CAIRO)
