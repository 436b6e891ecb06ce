jazzccg_folder(models jazzccg_corpus jazzccg_engine Eigen3::Eigen WITHOUT file)

# A cross-compiling build names a copy of this program that runs on the host.
set(JAZZCCG_TABLE_WRITER jazzccg_write_tables CACHE STRING "The program that turns a model into C++ tables")
set(tables ${PROJECT_BINARY_DIR}/generated/builtin_model.cpp)
add_custom_command(OUTPUT ${tables} DEPENDS builtin.model ${JAZZCCG_TABLE_WRITER} VERBATIM
                   COMMAND ${JAZZCCG_TABLE_WRITER} ${CMAKE_CURRENT_SOURCE_DIR}/builtin.model ${tables})
target_sources(jazzccg_models PRIVATE ${tables})
set_source_files_properties(${tables} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# Model files need Boost.Serialization, so they are no part of the core.
add_library(jazzccg_model_codec OBJECT file/model_file.cpp)
add_library(jazzccg_model_file STATIC file/bytes.cpp file/load_and_save.cpp)
add_executable(jazzccg_write_tables file/write_tables.cpp model_data.cpp)
foreach(target jazzccg_model_codec jazzccg_model_file jazzccg_write_tables)
  jazzccg_configure(${target})
endforeach()
target_link_libraries(jazzccg_model_codec PUBLIC jazzccg_base jazzccg_boost_serialization)
target_link_libraries(jazzccg_model_file PUBLIC jazzccg_models PRIVATE jazzccg_model_codec)
target_link_libraries(jazzccg_write_tables PRIVATE jazzccg_model_codec)
