# Sets `result` to the C files in these folders and below, so that a new file needs no line in the build.
function(lutforge_sources result)
    list(TRANSFORM ARGN APPEND "/*.c" OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS ${patterns})
    set(${result} ${found} PARENT_SCOPE)
endfunction()

# lutforge_library(NAME SOURCES... LINKS...): linking NAME brings in all its objects, once, through any chain of targets.
function(lutforge_library name)
    cmake_parse_arguments(PARSE_ARGV 1 library "" "" "SOURCES;LINKS")
    add_library(${name}_objects OBJECT ${library_SOURCES})
    target_link_libraries(${name}_objects PUBLIC ${library_LINKS})
    add_library(${name} INTERFACE)
    target_link_libraries(${name} INTERFACE ${name}_objects $<TARGET_OBJECTS:${name}_objects>)
endfunction()
