# Run as a script: writes OUTPUT, a C file with each of FILES (relative to ROOT) as a row of lf_embedded_files.
set(arrays "")
set(rows "")
set(index 0)
string(REPLACE "|" ";" FILES "${FILES}")
foreach(path ${FILES})
    file(READ ${ROOT}/${path} hex HEX)
    string(REGEX REPLACE "(..)" "0x\\1," bytes "${hex}")
    string(APPEND arrays "static const unsigned char file_${index}[] = {${bytes}0};\n")
    string(APPEND rows "    {\"${path}\", (const char *)file_${index}},\n")
    math(EXPR index "${index} + 1")
endforeach()
file(WRITE ${OUTPUT}
     "#include \"base/embedded.h\"\n${arrays}const LfEmbeddedFile lf_embedded_files[] = {\n${rows}    {0, 0},\n};\n")
