find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(jazzccg_bench ${sources})
jazzccg_configure(jazzccg_bench)
target_compile_definitions(jazzccg_bench PRIVATE JAZZCCG_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(jazzccg_bench PRIVATE jazzccg_whole benchmark::benchmark_main)
