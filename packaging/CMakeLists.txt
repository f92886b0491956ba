# What `cmake --install` puts in place, and the .deb of it.

# The programs link the objects, which keeps their start-up short. The shared libraries are for other programs.
set(abi_version 0)
set(export_map ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
function(shared_library target name summary objects)
    add_library(${target} SHARED $<TARGET_OBJECTS:${objects}>)
    set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name} VERSION ${PROJECT_VERSION} SOVERSION ${abi_version}
                                               INSTALL_RPATH $ORIGIN LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
    target_include_directories(${target} INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
    target_link_options(${target} PRIVATE LINKER:--version-script=${export_map} LINKER:--exclude-libs,ALL
                                          LINKER:--no-undefined)
    install(TARGETS ${target} EXPORT lutforge-targets)

    file(RELATIVE_PATH up_to_prefix ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_PREFIX})
    file(RELATIVE_PATH include_folder ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
    set(requires "lutforge = ${PROJECT_VERSION}")
    if(name STREQUAL lutforge)
        set(requires "glib-2.0 >= 2.72")
    endif()
    configure_file(lutforge.pc.in ${name}.pc @ONLY)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()

shared_library(core lutforge "Projects, images and checks for display controllers" lf_core_objects)
target_link_libraries(core PUBLIC PkgConfig::GLIB PRIVATE PkgConfig::CORE m)

# The core exports its public API alone, so the other two take the internals that they use from an archive.
add_library(lf_core_internals STATIC $<TARGET_OBJECTS:lf_core_objects>)
foreach(part draw device)
    shared_library(${part} lutforge-${part} "lutforge's ${part} library" lf_${part}_objects)
    get_target_property(links lf_${part}_objects LINK_LIBRARIES)
    list(REMOVE_ITEM links lf_core)
    target_link_libraries(${part} PUBLIC core PRIVATE lf_core_internals ${links} PkgConfig::CORE m)
endforeach()

include(CMakePackageConfigHelpers)
set(cmake_folder ${CMAKE_INSTALL_LIBDIR}/cmake/lutforge)
write_basic_package_version_file(lutforge-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT lutforge-targets NAMESPACE lutforge:: DESTINATION ${cmake_folder})
install(FILES lutforge-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/lutforge-config-version.cmake DESTINATION ${cmake_folder})
install(DIRECTORY ../lib/include/lutforge TYPE INCLUDE)

set(programs lutforge lutforge-prog)
if(TARGET lutforge-editor)
    list(APPEND programs lutforge-editor)
    install(FILES ../gui/data/io.github.lutforge.Editor.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES ../gui/data/io.github.lutforge.Editor.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
endif()
install(TARGETS ${programs})
foreach(program ${programs})
    add_custom_command(
        OUTPUT ${program}.1
        COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/manual.sh $<TARGET_FILE:${program}> ${program}.1
        DEPENDS ${program} manual.sh
        VERBATIM)
    add_custom_target(${program}-manual ALL DEPENDS ${program}.1)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${program}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES completion.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME ${program})
endforeach()

install(DIRECTORY ../schemas ../samples ../firmware DESTINATION ${CMAKE_INSTALL_DATADIR}/lutforge)
install(DIRECTORY ../docs ../examples TYPE DOC)
install(FILES ../README.md TYPE DOC)
install(FILES 60-lutforge.rules DESTINATION lib/udev/rules.d)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "lutforge maintainers")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "A library, a converter, a programmer and an editor for e-paper waveforms and OTP\nimages, LCD gamma ladders, character ROMs and STN set-up.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
# Loaded at run time, so no linker sees them: the plots' font, and the editor's icons with their loader.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-dejavu-core, adwaita-icon-theme, librsvg2-common")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libglib2.0-dev, pkg-config, bash-completion, fonts-noto-cjk | fonts-wqy-microhei")
include(CPack)
