jazzccg_folder(eval jazzccg_train TBB::tbb)
