# Stands in for cmake/Dependencies.cmake under Emscripten. The compiled libraries are built from the sources
# that fetch-sources unpacks, without their own CMake files, whose checks would take longer than the build.
enable_language(C)
set(sources ${PROJECT_BINARY_DIR}/sources)
set(borrowed ${PROJECT_BINARY_DIR}/borrowed)

# Only these of the system's headers may be seen: the rest are those of its C library.
file(MAKE_DIRECTORY ${borrowed})
foreach(header concepts eigen3/Eigen fmt meta range std toml++ zipconf.h)
  cmake_path(GET header FILENAME name)
  file(CREATE_LINK /usr/include/${header} ${borrowed}/${name} SYMBOLIC)
endforeach()
include_directories(SYSTEM ${borrowed})
# This Emscripten turns inlining off unless told otherwise, which makes the engine many times slower.
add_compile_options(-fwasm-exceptions -finline-functions -msimd128 -Wno-unused-command-line-argument)
add_compile_definitions(SIMDJSON_NO_PORTABILITY_WARNING)

# Usage: library(NAME FOLDER PATTERN...)
function(library name folder)
  list(TRANSFORM ARGN PREPEND ${folder}/)
  file(GLOB files ${ARGN})
  add_library(${name} STATIC ${files})
  target_include_directories(${name} SYSTEM PUBLIC ${folder})
  target_compile_options(${name} PRIVATE -w)
endfunction()

library(fmt ${sources}/fmtlib/src format.cc)
add_library(fmt::fmt ALIAS fmt)

library(pugixml ${sources}/pugixml/src pugixml.cpp)
add_library(jazzccg_pugixml ALIAS pugixml)

library(simdjson ${sources}/simdjson/singleheader simdjson.cpp)
target_compile_features(simdjson PUBLIC cxx_std_17)
add_library(simdjson::simdjson ALIAS simdjson)

library(uchardet ${sources}/uchardet/src *.cpp LangModels/*.cpp)
set_target_properties(uchardet PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
file(GLOB languages ${sources}/uchardet/src/LangModels/*.cpp)
set_source_files_properties(${languages} ${sources}/libzip/lib/zip_source_pkware_encode.c
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_library(jazzccg_uchardet ALIAS uchardet)

library(zlib ${sources}/zlib adler32.c crc32.c deflate.c inffast.c inflate.c inftrees.c trees.c zutil.c)

library(zip ${sources}/libzip/lib zip_*.c)
get_target_property(files zip SOURCES)
list(FILTER files EXCLUDE REGEX "zip_[a-z_]*(bzip2|xz|crypto_|win32|winzip|uwp|stdio|mkstemp|fdopen)[a-z0-9_]*.c$")
# Each error's kind and text stand in a comment of the header.
file(STRINGS ${sources}/libzip/lib/zip.h errors REGEX "^#define ZIP_ER_")
list(TRANSFORM errors REPLACE ".*/\\* (.) .*" "\\1," OUTPUT_VARIABLE kinds)
list(TRANSFORM errors REPLACE ".*/\\* . (.*) \\*/" "\"\\1\"," OUTPUT_VARIABLE texts)
string(CONCAT kinds ${kinds})
string(CONCAT texts ${texts})
file(CONFIGURE OUTPUT ${borrowed}/zip_errors.c CONTENT [[
#include "zipint.h"
enum { N = ZIP_ET_NONE, S = ZIP_ET_SYS, Z = ZIP_ET_ZLIB };
const int _zip_err_type[] = {@kinds@};
const char* const _zip_err_str[] = {@texts@};
const int _zip_nerr_str = sizeof _zip_err_str / sizeof *_zip_err_str;
]] @ONLY)
file(CONFIGURE OUTPUT ${borrowed}/config.h CONTENT "#include <zipconf.h>\n")
set_target_properties(zip PROPERTIES SOURCES "${files};${borrowed}/zip_errors.c" UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_definitions(zip PRIVATE SIZEOF_OFF_T=8 SIZEOF_SIZE_T=4 HAVE_FSEEKO HAVE_FTELLO HAVE_STDBOOL_H
                                       HAVE_STRCASECMP HAVE_STRINGS_H HAVE_UNISTD_H)
target_link_libraries(zip PRIVATE zlib)
set(libzip_INCLUDE_DIRS ${sources}/libzip/lib)

# These are headers alone, or part of Emscripten's C library, or needed only outside the core.
foreach(name jazzccg_boost_serialization Eigen3::Eigen Iconv::Iconv tomlplusplus::tomlplusplus)
  add_library(${name} INTERFACE IMPORTED)
endforeach()
