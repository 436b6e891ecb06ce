jazzccg_folder(corpus jazzccg_lexicon)
target_link_libraries(jazzccg_corpus PRIVATE Iconv::Iconv nlohmann_json::nlohmann_json pugixml::pugixml
                                             ${CMAKE_DL_LIBS} simdjson::simdjson)
set_source_files_properties(musicxml/libzip.cpp musicxml/archive.cpp PROPERTIES
                            INCLUDE_DIRECTORIES "${libzip_INCLUDE_DIRS}"
                            COMPILE_DEFINITIONS JAZZCCG_LIBZIP="libzip.so.${libzip_ABI}")
