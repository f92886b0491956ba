include(${PROJECT_SOURCE_DIR}/tests/device/rigs/rigs.cmake)
add_executable(bench-link ${CMAKE_CURRENT_LIST_DIR}/link.c)
target_link_libraries(bench-link PRIVATE lf_device)
add_dependencies(bench-link rigs)
