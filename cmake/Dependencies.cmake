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

# A program starts sooner with a library's archive, where there is one, but a shared library cannot hold that.
function(jazzccg_prefer_archive name shared)
  find_library(${name}_ARCHIVE lib${name}.a)
  add_library(jazzccg_${name} INTERFACE)
  set(is_program $<AND:$<BOOL:${${name}_ARCHIVE}>,$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>>)
  target_link_libraries(jazzccg_${name} INTERFACE $<IF:${is_program},${${name}_ARCHIVE},${shared}>)
  target_include_directories(jazzccg_${name} SYSTEM INTERFACE ${ARGN})
endfunction()
jazzccg_prefer_archive(boost_serialization Boost::serialization ${Boost_INCLUDE_DIRS})
jazzccg_prefer_archive(pugixml pugixml::pugixml $<TARGET_PROPERTY:pugixml::pugixml,INTERFACE_INCLUDE_DIRECTORIES>)
jazzccg_prefer_archive(uchardet ${uchardet_LINK_LIBRARIES} ${uchardet_INCLUDE_DIRS})

# Debian's CMake package for libzip names programs that libzip-dev does not install.
pkg_check_modules(libzip REQUIRED libzip)
# It is loaded at run time, by the name of its binary interface.
file(REAL_PATH ${libzip_LINK_LIBRARIES} libzip_file)
string(REGEX REPLACE ".*\\.so\\.([0-9]+).*" "\\1" libzip_ABI ${libzip_file})
