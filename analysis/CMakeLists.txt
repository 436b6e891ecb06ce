jazzccg_folder(analysis jazzccg_lexicon fmt::fmt)
