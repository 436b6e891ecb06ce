jazzccg_folder(eval jazzccg_train jazzccg_render TBB::tbb)
