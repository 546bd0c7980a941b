# `cmake --install`, and `cpack` for a Debian package. The program needs none of these files but itself.
include(GNUInstallDirs)

add_custom_command(TARGET spandb POST_BUILD VERBATIM
  COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:spandb> -DVERSION=${PROJECT_VERSION}
          -P ${PROJECT_SOURCE_DIR}/cmake/manual.cmake)

install(TARGETS spandb)
install(FILES ${PROJECT_BINARY_DIR}/spandb.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES packaging/spandb.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME spandb)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs examples queries schema DESTINATION ${CMAKE_INSTALL_DOCDIR} PATTERN "*.sh" EXCLUDE
        PATTERN verification EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The spandb developers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS sqlite3)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Models, construction stages, studies and results as rows in one SQLite file.")
include(CPack)
