jazzccg_folder(engine jazzccg_lexicon Eigen3::Eigen)

set_source_files_properties(lattice/kernels/plain.cpp PROPERTIES COMPILE_OPTIONS -O2)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64|amd64")
  set_source_files_properties(lattice/kernels/avx2.cpp PROPERTIES COMPILE_OPTIONS "-O2;-mavx2")
  set_source_files_properties(lattice/kernels/avx512.cpp PROPERTIES COMPILE_OPTIONS "-O2;-mavx512f")
else()
  set_source_files_properties(lattice/kernels/avx2.cpp lattice/kernels/avx512.cpp PROPERTIES HEADER_FILE_ONLY ON)
endif()
