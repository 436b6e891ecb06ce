# Writes the bytes of `input` to `output` as a C++ function called `name`.
file(READ ${input} hex HEX)
file(SIZE ${input} size)
string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
file(WRITE ${output} "#include \"embedded/${name}.hpp\"
std::string_view jazzccg::embedded::${name}() { return {\"${escaped}\", ${size}}; }
")
