jazzccg_folder(render jazzccg_eval)
