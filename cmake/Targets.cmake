# The compiler settings that every target of ours shares.
function(jazzccg_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/include
                                               ${PROJECT_BINARY_DIR}/generated)
  # Without contraction, floating-point results do not depend on the instruction set.
  # GCC 12 gives false -Wrestrict and -Wmaybe-uninitialized warnings inside std::string and std::optional.
  # Clang 19 finds a deprecated call inside GCC 12's std::stable_sort.
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers -ffp-contract=off
    -fno-semantic-interposition
    "$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-maybe-uninitialized;-Wno-subobject-linkage>"
    $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>
    $<$<BOOL:${JAZZCCG_WERROR}>:-Werror>)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ON
                        UNITY_BUILD ${JAZZCCG_UNITY} UNITY_BUILD_BATCH_SIZE 16)
  if(JAZZCCG_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=${JAZZCCG_SANITIZE} -fno-sanitize-recover=all)
    target_link_options(${target} PRIVATE -fsanitize=${JAZZCCG_SANITIZE})
  endif()
  if(JAZZCCG_FUZZERS)
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
  endif()
endfunction()

# Makes the current folder the static library jazzccg_<name>. The other arguments are what it uses, and
# `WITHOUT subfolder`.
function(jazzccg_folder name)
  cmake_parse_arguments(folder "" WITHOUT "" ${ARGN})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
  list(FILTER sources EXCLUDE REGEX "^${folder_WITHOUT}/")
  add_library(jazzccg_${name} STATIC ${sources})
  jazzccg_configure(jazzccg_${name})
  target_link_libraries(jazzccg_${name} PUBLIC ${folder_UNPARSED_ARGUMENTS})
endfunction()

# Builds `file` into `target` as jazzccg::embedded::<name>(), declared in "embedded/<name>.hpp".
function(jazzccg_embed target name file)
  set(stem ${PROJECT_BINARY_DIR}/generated/embedded/${name})
  cmake_path(ABSOLUTE_PATH file)
  file(CONFIGURE OUTPUT ${stem}.hpp CONTENT [[
#pragma once
#include <string_view>
namespace jazzccg::embedded { std::string_view @name@(); }
]] @ONLY)
  add_custom_command(OUTPUT ${stem}.cpp DEPENDS ${file} ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake VERBATIM
    COMMAND ${CMAKE_COMMAND} -Dname=${name} -Dinput=${file} -Doutput=${stem}.cpp
            -P ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake)
  target_sources(${target} PRIVATE ${stem}.cpp)
  set_source_files_properties(${stem}.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                              COMPILE_OPTIONS -Wno-overlength-strings)
endfunction()
