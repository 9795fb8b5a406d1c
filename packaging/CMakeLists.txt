include(GNUInstallDirs)

install(TARGETS launchscope)
install(FILES launchscope.desktop DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
install(FILES "${PROJECT_SOURCE_DIR}/resources/icons/launchscope.svg"
    DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")
install(FILES launchscope.metainfo.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/metainfo"
    RENAME org.launchscope.launchscope.metainfo.xml)
install(FILES launchscope.bash DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions" RENAME launchscope)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs/" TYPE DOC)

if(UNIX)
    set(manual "${CMAKE_CURRENT_BINARY_DIR}/launchscope.1.gz")
    execute_process(COMMAND gzip -9n INPUT_FILE "${CMAKE_CURRENT_SOURCE_DIR}/launchscope.1" OUTPUT_FILE "${manual}"
        COMMAND_ERROR_IS_FATAL ANY)
    install(FILES "${manual}" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
endif()

# Shared libraries are found by dpkg-shlibdeps; what is loaded at run time has to be listed.
file(STRINGS runtime-packages.txt runtime REGEX "^[a-z]")
list(JOIN runtime ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
file(STRINGS desktop-packages.txt desktop REGEX "^[a-z]")
list(JOIN desktop ", " CPACK_DEBIAN_PACKAGE_RECOMMENDS)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS launchscope.1 desktop-packages.txt runtime-packages.txt)

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "launchscope <launchscope@example.invalid>" CACHE STRING "Maintainer of the Debian package")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "step through how Android boots and starts an app")
set(CPACK_PACKAGE_DESCRIPTION "A simulated device boots to its launcher and starts apps, one step at a time.
Processes are drawn as swimlanes with Binder and socket arrows. You can step
both ways, inspect activity records and export sequence diagrams.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
