jazzccg_folder(train jazzccg_analysis jazzccg_model_file Eigen3::Eigen)
