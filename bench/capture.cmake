add_executable(bench-capture ${CMAKE_CURRENT_LIST_DIR}/capture.c)
