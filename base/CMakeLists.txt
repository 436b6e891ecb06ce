jazzccg_folder(base fmt::fmt simdjson::simdjson)
# A program starts sooner with uchardet's archive, but a shared library cannot hold that.
set(is_shared $<STREQUAL:$<TARGET_PROPERTY:TYPE>,SHARED_LIBRARY>)
target_link_libraries(jazzccg_base PRIVATE Iconv::Iconv
                      $<IF:${is_shared},${uchardet_LINK_LIBRARIES},${uchardet_ARCHIVE}>)
target_include_directories(jazzccg_base SYSTEM PRIVATE ${uchardet_INCLUDE_DIRS})
