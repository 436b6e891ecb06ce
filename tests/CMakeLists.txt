find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# Makes one test program from tests/<folder>/**.cpp. The other arguments are what it links.
function(jazzccg_tests folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${folder}_tests ${sources})
  jazzccg_configure(${folder}_tests)
  # Optimising the tests themselves would cost more time than it saves.
  target_compile_options(${folder}_tests PRIVATE -O0)
  target_compile_definitions(${folder}_tests PRIVATE JAZZCCG_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${folder}_tests PRIVATE ${ARGN} GTest::gtest_main GTest::gmock rapidcheck)
  gtest_discover_tests(${folder}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                       PROPERTIES ENVIRONMENT "RC_PARAMS=seed=2014")
endfunction()

jazzccg_tests(music jazzccg_corpus)
jazzccg_tests(lexicon jazzccg_lexicon)
jazzccg_tests(corpus jazzccg_analysis)
jazzccg_tests(engine jazzccg_train)
jazzccg_tests(models jazzccg_model_file)
jazzccg_tests(train jazzccg_whole)
jazzccg_tests(eval jazzccg_eval)
jazzccg_tests(analysis jazzccg_analysis jazzccg_corpus)
jazzccg_tests(render jazzccg_whole jazzccg_pugixml)
jazzccg_tests(cli jazzccg_corpus)
target_compile_definitions(cli_tests PRIVATE JAZZCCG_PROGRAM_DIR="$<TARGET_FILE_DIR:jazzccg_cli>")
add_dependencies(cli_tests jazzccg_cli)

# scripts/setup installs music21, which reads our output back.
add_test(NAME Music21.ReadsOurOutputBack
         COMMAND ${PROJECT_SOURCE_DIR}/build-python/bin/python ${CMAKE_CURRENT_SOURCE_DIR}/cli/music21_test.py)
set_tests_properties(Music21.ReadsOurOutputBack PROPERTIES ENVIRONMENT JAZZCCG=$<TARGET_FILE:jazzccg_cli>)

# Every object of the core is linked, so one that needs more than the core fails the build.
add_executable(core_test core_test.cpp)
jazzccg_configure(core_test)
target_compile_options(core_test PRIVATE -O0)
target_link_libraries(core_test PRIVATE jazzccg_core)
target_link_options(core_test PRIVATE LINKER:--no-as-needed)
list(JOIN core_archives , whole_archives)
set_target_properties(core_test PROPERTIES LINK_LIBRARY_OVERRIDE WHOLE_ARCHIVE,${whole_archives})
add_test(NAME Core.DrawsAChartWithoutThreadsOrModelFiles COMMAND core_test)

if(JAZZCCG_FUZZERS)
  foreach(fuzzer reader_fuzzer model_fuzzer)
    add_executable(${fuzzer} fuzz/${fuzzer}.cpp)
    jazzccg_configure(${fuzzer})
    target_link_options(${fuzzer} PRIVATE -fsanitize=fuzzer)
  endforeach()
  target_link_libraries(reader_fuzzer PRIVATE jazzccg_corpus)
  target_link_libraries(model_fuzzer PRIVATE jazzccg_model_file jazzccg_analysis)
endif()
