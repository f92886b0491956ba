target_link_libraries(test-draw PRIVATE lf_draw)
