jazzccg_folder(base fmt::fmt simdjson::simdjson)
target_link_libraries(jazzccg_base PRIVATE Iconv::Iconv ${uchardet_ARCHIVE})
target_include_directories(jazzccg_base SYSTEM PRIVATE ${uchardet_INCLUDE_DIRS})
