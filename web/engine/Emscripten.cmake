# The whole build under Emscripten: the core and its binding, as one WebAssembly file.
include(${CMAKE_CURRENT_LIST_DIR}/Dependencies.cmake)
include(cmake/Targets.cmake)

foreach(folder base music lexicon corpus engine models analysis render)
  add_subdirectory(${folder})
  if(folder STREQUAL base)
    target_precompile_headers(jazzccg_base PRIVATE ${CMAKE_CURRENT_LIST_DIR}/missing_std.hpp)
  else()
    target_precompile_headers(jazzccg_${folder} REUSE_FROM jazzccg_base)
  endif()
  set_target_properties(jazzccg_${folder} PROPERTIES POSITION_INDEPENDENT_CODE OFF)
endforeach()
# It has an optimisation level of its own.
set_source_files_properties(engine/lattice/kernels/plain.cpp DIRECTORY engine PROPERTIES SKIP_PRECOMPILE_HEADERS ON)

add_subdirectory(web/engine)
set_target_properties(jazzccg_web PROPERTIES POSITION_INDEPENDENT_CODE OFF)
