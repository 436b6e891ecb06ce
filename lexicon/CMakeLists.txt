jazzccg_folder(lexicon fmt::fmt tomlplusplus::tomlplusplus)
