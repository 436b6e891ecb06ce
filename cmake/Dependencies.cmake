# Each shared library adds to the time of a start, so spdlog and toml++ are used as headers.
find_package(Boost 1.74 REQUIRED CONFIG COMPONENTS serialization)
find_package(CLI11 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(Iconv REQUIRED)
find_package(pugixml REQUIRED)
find_package(simdjson REQUIRED)
find_package(spdlog REQUIRED)
find_package(TBB REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(uchardet REQUIRED uchardet)
find_library(uchardet_ARCHIVE NAMES libuchardet.a uchardet HINTS ${uchardet_LIBRARY_DIRS} REQUIRED)
# Debian's CMake package for libzip names programs that libzip-dev does not install.
pkg_check_modules(libzip REQUIRED libzip)
# It is loaded at run time, by the name of its binary interface.
file(REAL_PATH ${libzip_LINK_LIBRARIES} libzip_file)
string(REGEX REPLACE ".*\\.so\\.([0-9]+).*" "\\1" libzip_ABI ${libzip_file})
