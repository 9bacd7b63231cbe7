cmake_minimum_required(VERSION 3.25)
project(NearScan VERSION 0.1.0 LANGUAGES CXX)

option(NEARSCAN_TESTS "Build the tests and the benchmark" ON)

include(cmake/Toolchain.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Charts Core Network PrintSupport SerialPort Sql Svg Widgets)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(QCustomPlotQt6 REQUIRED)

# Each layer's own folder is its only include root, so including a layer above it does not compile.
add_subdirectory(core)
add_subdirectory(hardware)
add_subdirectory(ui)
add_subdirectory(app)

if(NEARSCAN_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
