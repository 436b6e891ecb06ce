file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(jazzccg_cli ${sources})
jazzccg_configure(jazzccg_cli)
target_link_libraries(jazzccg_cli PRIVATE jazzccg_whole CLI11::CLI11 spdlog::spdlog_header_only  TBB::tbb)
target_compile_definitions(jazzccg_cli PRIVATE JAZZCCG_VERSION="${PROJECT_VERSION}")
# CLI11 is slow to compile, so the subcommands always share one unit.
set_target_properties(jazzccg_cli PROPERTIES OUTPUT_NAME jazzccg RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
                      UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
# It only parses flags and hands on the work.
target_compile_options(jazzccg_cli PRIVATE -O1)
