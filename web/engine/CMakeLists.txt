file(GLOB sources CONFIGURE_DEPENDS *.cpp iconv/wrap.cpp)
if(EMSCRIPTEN)
  set(writer ${CMAKE_CURRENT_SOURCE_DIR}/iconv/write_tables.cpp)
  add_custom_command(OUTPUT iconv_tables.cpp DEPENDS ${writer} iconv/tables.hpp VERBATIM
                     COMMAND g++ -std=c++20 -I${PROJECT_SOURCE_DIR} ${writer} -o write_tables
                     COMMAND ./write_tables > iconv_tables.cpp)
  add_executable(jazzccg_web ${sources} iconv_tables.cpp)
  target_link_libraries(jazzccg_web PRIVATE jazzccg_render zip)
  # The file needs no script of Emscripten's: web/module/engine.ts supplies its few imports.
  target_link_options(jazzccg_web PRIVATE -fwasm-exceptions -msimd128 --no-entry -sSTANDALONE_WASM
                      -sALLOW_MEMORY_GROWTH
                      -sEXPORTED_FUNCTIONS=_jazzccg_inbox,_jazzccg_call
                      -Wl,--wrap=iconv_open,--wrap=iconv,--wrap=iconv_close)
  set_target_properties(jazzccg_web PROPERTIES OUTPUT_NAME jazzccg SUFFIX .wasm
                        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
else()
  # A native build only lists these files, so that clang-tidy sees them.
  add_library(jazzccg_web OBJECT EXCLUDE_FROM_ALL ${sources} iconv/write_tables.cpp)
endif()
jazzccg_configure(jazzccg_web)
target_link_libraries(jazzccg_web PRIVATE fmt::fmt simdjson::simdjson)
