jazzccg_folder(base fmt::fmt simdjson::simdjson)
target_link_libraries(jazzccg_base PRIVATE Iconv::Iconv jazzccg_uchardet)
