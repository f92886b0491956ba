# Builds the examples against an installed lutforge.
cmake_minimum_required(VERSION 3.22)
project(lutforge-examples C)
find_package(lutforge REQUIRED)

add_executable(frames frames.c)
target_link_libraries(frames PRIVATE lutforge::core)
add_executable(burn burn.c)
target_link_libraries(burn PRIVATE lutforge::draw lutforge::device)
