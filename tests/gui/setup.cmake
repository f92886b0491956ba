if(NOT TARGET lutforge-editor)
    message(FATAL_ERROR "tests/gui needs the editor; install GTK 4 and libadwaita, and leave LUTFORGE_EDITOR on")
endif()
pkg_check_modules(X11_GTK REQUIRED IMPORTED_TARGET gtk4-x11 x11)

add_library(gui-probe MODULE gui/rig/probe.c gui/rig/find.c)
target_include_directories(gui-probe PRIVATE ${PROJECT_SOURCE_DIR}/gui)
target_link_libraries(gui-probe PRIVATE PkgConfig::EDITOR PkgConfig::X11_GTK m)

target_compile_definitions(test-gui PRIVATE GUI_EDITOR="$<TARGET_FILE:lutforge-editor>"
                                            GUI_PROBE="$<TARGET_FILE:gui-probe>")
add_dependencies(test-gui lutforge-editor gui-probe)
