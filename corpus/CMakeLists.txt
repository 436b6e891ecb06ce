jazzccg_folder(corpus jazzccg_music)
target_link_libraries(jazzccg_corpus PRIVATE jazzccg_pugixml ${CMAKE_DL_LIBS})
set_source_files_properties(formats/musicxml/libzip.cpp formats/musicxml/archive.cpp PROPERTIES
                            INCLUDE_DIRECTORIES "${libzip_INCLUDE_DIRS}"
                            COMPILE_DEFINITIONS JAZZCCG_LIBZIP="libzip.so.${libzip_ABI}")
