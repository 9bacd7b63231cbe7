set(data ${CMAKE_INSTALL_DATADIR})
set(root ${PROJECT_SOURCE_DIR})

install(TARGETS nearscan)
install(DIRECTORY ${root}/resources/examples ${root}/resources/profiles DESTINATION ${data}/nearscan)
install(DIRECTORY ${root}/docs/ DESTINATION ${data}/doc/nearscan)
install(FILES copyright DESTINATION ${data}/doc/nearscan)
install(FILES nearscan.desktop DESTINATION ${data}/applications)
install(FILES org.nearscan.NearScan.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES mime.xml DESTINATION ${data}/mime/packages RENAME nearscan.xml)
install(FILES completion.bash DESTINATION ${data}/bash-completion/completions RENAME nearscan)
install(FILES ${root}/resources/icons/nearscan.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES ${root}/resources/icons/nearscan.png DESTINATION ${data}/icons/hicolor/128x128/apps)

# Debian wants these two compressed, without a time stamp.
find_program(GZIP_PROGRAM gzip)
function(nearscan_install_compressed file destination)
    configure_file(${file} ${file} @ONLY)
    execute_process(COMMAND ${GZIP_PROGRAM} -9nf ${CMAKE_CURRENT_BINARY_DIR}/${file})
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${file}.gz DESTINATION ${destination})
endfunction()
if(GZIP_PROGRAM)
    nearscan_install_compressed(nearscan.1 ${CMAKE_INSTALL_MANDIR}/man1)
    nearscan_install_compressed(changelog ${data}/doc/nearscan)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME nearscan)
set(CPACK_PACKAGE_CONTACT "NearScan maintainers <maintainers@nearscan.example>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "near-field scanner for EMC labs")
set(CPACK_PACKAGE_DESCRIPTION "NearScan moves a probe over a circuit board on a G-code table, to find where
the board is susceptible and where it emits. It calibrates the probe, predicts
radiated immunity and coupling, and writes PDF reports.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded while it runs, so the linker does not know of them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libqt6sql6-sqlite, qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core, fonts-droid-fallback")
include(CPack)
