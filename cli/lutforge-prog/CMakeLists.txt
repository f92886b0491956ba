lutforge_sources(sources .)
add_executable(lutforge-prog ${sources})
target_link_libraries(lutforge-prog PRIVATE lf_cli lf_device)
