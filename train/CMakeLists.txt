jazzccg_folder(train jazzccg_analysis jazzccg_models Eigen3::Eigen)
