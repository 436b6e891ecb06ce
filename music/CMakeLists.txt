jazzccg_folder(music jazzccg_base)
