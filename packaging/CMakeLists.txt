include(CMakePackageConfigHelpers)

add_custom_command(OUTPUT jazzccg.1 DEPENDS jazzccg_cli Manual.cmake jazzccg.1.in VERBATIM
  COMMAND ${CMAKE_COMMAND} -Dprogram=$<TARGET_FILE:jazzccg_cli> -Dversion=${PROJECT_VERSION}
          -P ${CMAKE_CURRENT_SOURCE_DIR}/Manual.cmake)
add_custom_target(jazzccg_installed ALL DEPENDS jazzccg.1 jazzccg jazzccg_cli)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/jazzccg)
write_basic_package_version_file(jazzccgConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS jazzccg_cli)
install(TARGETS jazzccg EXPORT jazzccg FILE_SET HEADERS)
install(EXPORT jazzccg NAMESPACE jazzccg:: FILE jazzccgConfig.cmake DESTINATION ${package_folder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/jazzccgConfigVersion.cmake DESTINATION ${package_folder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/jazzccg.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES completion.bash RENAME jazzccg DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES ../README.md ../CITATION.cff DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES ../lexicon/jazz.toml DESTINATION ${CMAKE_INSTALL_DOCDIR}/lexicon)
install(DIRECTORY ../docs ../examples DESTINATION ${CMAKE_INSTALL_DOCDIR})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The jazzccg maintainers")
set(CPACK_PACKAGE_DESCRIPTION
    "Reads a chord chart or a score, and says what every chord is doing: its key,\nits numeral, its cadence and where it resolves.")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_PACKAGE_DEPENDS libzip${libzip_ABI})
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
include(CPack)
