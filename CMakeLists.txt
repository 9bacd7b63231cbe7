cmake_minimum_required(VERSION 3.25)
project(NearScan VERSION 0.1.0 LANGUAGES CXX)

option(NEARSCAN_TESTS "Build the tests and the benchmark" OFF)
option(NEARSCAN_FUZZ "Build only a libFuzzer program for each parser; needs Clang" OFF)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release)
endif()

include(GNUInstallDirs)
include(cmake/Toolchain.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Charts Core LinguistTools Network PrintSupport SerialPort Sql Svg Widgets)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(QCustomPlotQt6 REQUIRED)

# Each layer's own folder is its only include root, so including a layer above it does not compile.
add_subdirectory(core)
add_subdirectory(hardware)
if(NEARSCAN_FUZZ)
    add_subdirectory(tests/fuzz)
    return()
endif()
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(translations)
add_subdirectory(installer)

if(NEARSCAN_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
