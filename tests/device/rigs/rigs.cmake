# The rigs that stand in for hardware, for the tests and the benchmarks. The target `rigs` builds them into RIG_FOLDER.
set(RIG_FOLDER ${PROJECT_BINARY_DIR}/rigs)
if(TARGET rigs)
    return()
endif()
set(rig_sources ${CMAKE_CURRENT_LIST_DIR})
pkg_check_modules(LIBUSB REQUIRED libusb-1.0)
pkg_check_modules(SIMAVR REQUIRED IMPORTED_TARGET simavr)
find_program(ARDUINO_BUILDER arduino-builder REQUIRED)

add_library(rig_board OBJECT ${rig_sources}/board.c)
target_link_libraries(rig_board PUBLIC lf_device)

add_library(rig-preload MODULE ${rig_sources}/kernel.c ${rig_sources}/libc.c ${rig_sources}/libusb.c
                               ${rig_sources}/mpsse.c)
target_include_directories(rig-preload SYSTEM PRIVATE ${LIBUSB_INCLUDE_DIRS})
target_link_libraries(rig-preload PRIVATE rig_board)
set_target_properties(rig-preload PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${RIG_FOLDER})

add_executable(rig-uno ${rig_sources}/uno.c)
target_link_libraries(rig-uno PRIVATE rig_board PkgConfig::SIMAVR)
set_target_properties(rig-uno PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${RIG_FOLDER})

# They run for every edge of the clock.
foreach(rig rig_board rig-preload rig-uno)
    target_compile_options(${rig} PRIVATE -O2)
endforeach()

set(sketch ${PROJECT_SOURCE_DIR}/firmware/lutforge-bridge)
file(GLOB sketch_files CONFIGURE_DEPENDS ${sketch}/*)
add_custom_command(
    OUTPUT ${RIG_FOLDER}/sketch/lutforge-bridge.ino.elf
    COMMAND ${CMAKE_COMMAND} -E make_directory ${RIG_FOLDER}/sketch
    # Debian's AVR compiler lacks DECIMAL_DIG in C++, which the Arduino core needs.
    COMMAND ${ARDUINO_BUILDER} -compile -quiet -hardware /usr/share/arduino/hardware -hardware /usr/share/arduino-builder
            -tools /usr/bin -fqbn arduino:avr:uno -build-path ${RIG_FOLDER}/sketch
            -prefs compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ ${sketch}/lutforge-bridge.ino
    DEPENDS ${sketch_files}
    VERBATIM)

add_custom_target(rigs DEPENDS ${RIG_FOLDER}/sketch/lutforge-bridge.ino.elf)
add_dependencies(rigs rig-preload rig-uno)
