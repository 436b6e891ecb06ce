cmake_minimum_required(VERSION 3.25)
project(jazzccg VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Statistical CCG parser and key analyser for chord charts")

option(JAZZCCG_TESTS "Build the tests" OFF)
option(JAZZCCG_BENCHMARKS "Build the benchmarks" OFF)
option(JAZZCCG_FUZZERS "Build the libFuzzer targets (needs Clang)" OFF)
option(JAZZCCG_WERROR "Treat warnings as errors" OFF)
option(JAZZCCG_UNITY "Compile each folder in a few large units: quick from clean, slow after an edit" ON)
set(JAZZCCG_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(cmake/Dependencies.cmake)
include(cmake/Targets.cmake)

foreach(folder base music lexicon corpus engine models analysis train eval render)
  add_subdirectory(${folder})
endforeach()
include(cmake/Library.cmake)

if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(cli)
  add_subdirectory(packaging)
endif()

if(JAZZCCG_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(JAZZCCG_BENCHMARKS)
  add_subdirectory(bench)
endif()
