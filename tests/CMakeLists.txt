find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# Makes one test program from tests/<folder>/*.cpp. The other arguments are what it links.
function(jazzccg_tests folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${folder}_tests ${sources})
  jazzccg_configure(${folder}_tests)
  # Optimising the tests themselves would cost more time than it saves.
  target_compile_options(${folder}_tests PRIVATE -O0)
  target_compile_definitions(${folder}_tests PRIVATE JAZZCCG_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${folder}_tests PRIVATE ${ARGN} GTest::gtest_main GTest::gmock rapidcheck)
  gtest_discover_tests(${folder}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                       PROPERTIES ENVIRONMENT "RC_PARAMS=seed=2014")
endfunction()

jazzccg_tests(lexicon jazzccg_lexicon)
jazzccg_tests(corpus jazzccg_corpus nlohmann_json::nlohmann_json)
jazzccg_tests(analysis jazzccg_analysis jazzccg_corpus)

if(JAZZCCG_FUZZERS)
  add_executable(reader_fuzzer fuzz/reader_fuzzer.cpp)
  jazzccg_configure(reader_fuzzer)
  target_link_libraries(reader_fuzzer PRIVATE jazzccg_corpus)
  target_link_options(reader_fuzzer PRIVATE -fsanitize=fuzzer)
endif()
