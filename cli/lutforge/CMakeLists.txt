lutforge_sources(sources .)
add_executable(lutforge ${sources})
target_link_libraries(lutforge PRIVATE lf_cli lf_draw ${CMAKE_DL_LIBS})
