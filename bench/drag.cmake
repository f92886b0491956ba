if(TARGET lf_editor)
    add_executable(bench-drag ${CMAKE_CURRENT_LIST_DIR}/drag.c)
    target_link_libraries(bench-drag PRIVATE lf_editor)
endif()
