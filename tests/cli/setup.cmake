target_link_libraries(test-cli PRIVATE lf_draw)
add_dependencies(test-cli lutforge-prog)
