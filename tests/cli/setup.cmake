target_link_libraries(test-cli PRIVATE lf_draw lf_device)
add_dependencies(test-cli lutforge-prog)
