jazzccg_folder(lexicon jazzccg_music)
target_include_directories(jazzccg_lexicon SYSTEM PRIVATE
                           $<TARGET_PROPERTY:tomlplusplus::tomlplusplus,INTERFACE_INCLUDE_DIRECTORIES>)
jazzccg_embed(jazzccg_lexicon jazz_lexicon jazz.toml)
