nearscan_add_layer(nearscan_ui)
set_target_properties(nearscan_ui PROPERTIES AUTOMOC ON)
target_link_libraries(nearscan_ui PUBLIC nearscan_hardware Qt6::Widgets
    PRIVATE Qt6::Charts Qt6::PrintSupport Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
# The time goes into Qt and the core, so optimising this layer harder would only slow the build.
target_compile_options(nearscan_ui PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O1>)
nearscan_precompile(nearscan_ui pch_ui.h)
target_compile_definitions(nearscan_ui PUBLIC NEARSCAN_VERSION="${PROJECT_VERSION}")

file(RELATIVE_PATH translations ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/nearscan/translations)
target_compile_definitions(nearscan_ui PRIVATE NEARSCAN_INSTALLED_TRANSLATIONS="${translations}")

set(root ${PROJECT_SOURCE_DIR})
file(GLOB built_in CONFIGURE_DEPENDS ${root}/resources/examples/* ${root}/resources/icons/*.png)
qt_add_resources(nearscan_ui built_in PREFIX / BASE ${root}/resources FILES ${built_in})
file(GLOB manual CONFIGURE_DEPENDS ${root}/docs/*.md ${root}/docs/images/*.png)
qt_add_resources(nearscan_ui manual PREFIX / BASE ${root} FILES ${manual})
