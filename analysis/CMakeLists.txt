jazzccg_folder(analysis jazzccg_models fmt::fmt)
