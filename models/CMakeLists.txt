jazzccg_folder(models jazzccg_corpus jazzccg_engine Boost::serialization Eigen3::Eigen)
jazzccg_embed(jazzccg_models builtin_model builtin.model)
