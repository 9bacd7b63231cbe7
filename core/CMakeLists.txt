find_package(PkgConfig REQUIRED)
pkg_check_modules(CORE_LIBRARIES REQUIRED IMPORTED_TARGET fftw3f libzip matio openblas)

nearscan_add_layer(nearscan_core)
target_link_libraries(nearscan_core PUBLIC Qt6::Core PRIVATE Qt6::Sql Eigen3::Eigen PkgConfig::CORE_LIBRARIES)
nearscan_precompile(nearscan_core pch_core.h)

# These multiply finite complex numbers in long loops, which vectorise only without the checks for infinities.
set_source_files_properties(emission/compensation.cpp emission/spectrum.cpp immunity/deconvolution.cpp PROPERTIES
    COMPILE_OPTIONS "$<$<CXX_COMPILER_ID:GNU>:-O3;-fcx-limited-range>" SKIP_PRECOMPILE_HEADERS ON)
