jazzccg_folder(corpus jazzccg_lexicon)
target_link_libraries(jazzccg_corpus PRIVATE Iconv::Iconv nlohmann_json::nlohmann_json pugixml::pugixml
                                             PkgConfig::libzip simdjson::simdjson)
