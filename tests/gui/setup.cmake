if(NOT TARGET lutforge-editor)
    message(NOTICE "tests/gui is left out with the editor")
    set_target_properties(test-gui PROPERTIES EXCLUDE_FROM_ALL TRUE)
    set_tests_properties(gui PROPERTIES DISABLED TRUE)
    return()
endif()
pkg_check_modules(X11_GTK REQUIRED IMPORTED_TARGET gtk4-x11 x11)

add_library(gui-probe MODULE gui/rig/probe.c gui/rig/find.c)
target_include_directories(gui-probe PRIVATE ${PROJECT_SOURCE_DIR}/gui)
target_link_libraries(gui-probe PRIVATE PkgConfig::EDITOR PkgConfig::X11_GTK m)

add_executable(gui-drag-source gui/rig/drag-source.c)
set_target_properties(gui-drag-source PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(gui-drag-source PRIVATE PkgConfig::EDITOR)

include(${PROJECT_SOURCE_DIR}/tests/device/rigs/rigs.cmake)

target_compile_definitions(test-gui PRIVATE RIG_FOLDER="${RIG_FOLDER}"
                                            GUI_DRAG_SOURCE="$<TARGET_FILE:gui-drag-source>"
                                            GUI_EDITOR="$<TARGET_FILE:lutforge-editor>"
                                            GUI_PROBE="$<TARGET_FILE:gui-probe>")
add_dependencies(test-gui lutforge-editor gui-probe gui-drag-source rig-preload)
target_sources(test-gui PRIVATE edit/lut-text.c)
