include(GNUInstallDirs)

# The core reads, parses, analyses and draws with the built-in model, without oneTBB or Boost.Serialization.
set(core_archives base music lexicon corpus engine models analysis render)
list(TRANSFORM core_archives PREPEND jazzccg_)
add_library(jazzccg_core INTERFACE)
target_link_libraries(jazzccg_core INTERFACE jazzccg_render)

# The whole adds model files, training and evaluation.
set(archives ${core_archives} jazzccg_model_file jazzccg_train jazzccg_eval)
add_library(jazzccg_whole INTERFACE)
target_link_libraries(jazzccg_whole INTERFACE jazzccg_core jazzccg_eval)

# The one library that users link. Being shared, it keeps all that it depends on to itself.
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/library.cpp CONTENT "namespace jazzccg {}\n")
add_library(jazzccg SHARED ${PROJECT_BINARY_DIR}/generated/library.cpp)
add_library(jazzccg::jazzccg ALIAS jazzccg)
jazzccg_configure(jazzccg)

target_link_libraries(jazzccg PRIVATE jazzccg_whole)
# Its calls to itself are then direct.
target_link_options(jazzccg PRIVATE LINKER:-Bsymbolic-functions)
list(JOIN archives , all_archives)
file(GLOB headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/include/jazzccg/*.hpp)
target_sources(jazzccg PUBLIC FILE_SET HEADERS BASE_DIRS ${PROJECT_SOURCE_DIR}/include FILES ${headers})
set_target_properties(jazzccg PROPERTIES VERSION ${PROJECT_VERSION} UNITY_BUILD OFF
                      LINK_LIBRARY_OVERRIDE WHOLE_ARCHIVE,${all_archives}
                      # Programs keep compiling against later headers, but the structs in them may grow.
                      SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
