# The one library that users link. Being shared, it keeps all that it depends on to itself.
include(GNUInstallDirs)

file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/library.cpp CONTENT "namespace jazzccg {}\n")
add_library(jazzccg SHARED ${PROJECT_BINARY_DIR}/generated/library.cpp)
add_library(jazzccg::jazzccg ALIAS jazzccg)
jazzccg_configure(jazzccg)

list(TRANSFORM library_folders PREPEND jazzccg_ OUTPUT_VARIABLE archives)
target_link_libraries(jazzccg PRIVATE jazzccg_render)
list(JOIN archives , all_archives)
file(GLOB headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/include/jazzccg/*.hpp)
target_sources(jazzccg PUBLIC FILE_SET HEADERS BASE_DIRS ${PROJECT_SOURCE_DIR}/include FILES ${headers})
set_target_properties(jazzccg PROPERTIES VERSION ${PROJECT_VERSION} UNITY_BUILD OFF
                      LINK_LIBRARY_OVERRIDE WHOLE_ARCHIVE,${all_archives}
                      # Programs keep compiling against later headers, but the structs in them may grow.
                      SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
