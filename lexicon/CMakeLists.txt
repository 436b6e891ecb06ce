jazzccg_folder(lexicon fmt::fmt tomlplusplus::tomlplusplus)
jazzccg_embed(jazzccg_lexicon jazz_lexicon jazz.toml)
