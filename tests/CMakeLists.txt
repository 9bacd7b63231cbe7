find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(benchmark REQUIRED)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp support/*.h)
add_library(nearscan_support STATIC ${support})
target_include_directories(nearscan_support PUBLIC .)
target_link_libraries(nearscan_support PUBLIC nearscan_ui Qt6::Network Qt6::Sql Qt6::Test)
target_compile_definitions(nearscan_support PUBLIC
    NEARSCAN_SOURCE_DIR="${PROJECT_SOURCE_DIR}" NEARSCAN_PROGRAM="${PROJECT_BINARY_DIR}/nearscan")
target_compile_options(nearscan_support PUBLIC -O0)
nearscan_precompile(nearscan_support pch_tests.h)

# One executable, because linking costs more than running. CTest runs each suite on its own.
file(GLOB_RECURSE suites CONFIGURE_DEPENDS *_test.cpp)
add_executable(nearscan_tests main.cpp ${suites})
set_target_properties(nearscan_tests PROPERTIES AUTOMOC ON)
target_link_libraries(nearscan_tests PRIVATE nearscan_support)
nearscan_precompile(nearscan_tests pch_tests.h)
add_dependencies(nearscan_tests nearscan)

# Compiled here too, so that the checks cover it.
add_library(nearscan_fuzz_entry OBJECT fuzz/target.cpp)
target_link_libraries(nearscan_fuzz_entry PRIVATE nearscan_support)
target_compile_definitions(nearscan_fuzz_entry PRIVATE NEARSCAN_PARSER="table")

foreach(suite ${suites})
    get_filename_component(name ${suite} NAME_WE)
    add_test(NAME ${name} COMMAND nearscan_tests ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 2400)
endforeach()

file(GLOB figures CONFIGURE_DEPENDS benchmarks/*.cpp)
add_executable(nearscan_benchmark ${figures})
target_link_libraries(nearscan_benchmark PRIVATE nearscan_support benchmark::benchmark)
nearscan_precompile(nearscan_benchmark pch_tests.h)
