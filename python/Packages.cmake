# pip may not install Debian packages, so the build stops with the command that does.
execute_process(COMMAND ${CMAKE_CURRENT_LIST_DIR}/../scripts/setup --list-missing OUTPUT_VARIABLE missing)
string(REGEX MATCHALL "[^ \n]+" missing "${missing}")
# pip brings these two itself.
list(REMOVE_ITEM missing cmake ninja-build)
if(missing)
  list(JOIN missing " " missing)
  message(FATAL_ERROR "The build needs more Debian packages. Install them with:\n  sudo apt install ${missing}\n")
endif()
