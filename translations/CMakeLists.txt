qt_add_lrelease(nearscan TS_FILES nearscan_de.ts nearscan_fr.ts OPTIONS -silent QM_FILES_OUTPUT_VARIABLE catalogues)
install(FILES ${catalogues} DESTINATION ${CMAKE_INSTALL_DATADIR}/nearscan/translations)
