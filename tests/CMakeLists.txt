find_package(Qt6 REQUIRED COMPONENTS Test)

# One executable, because linking and precompiling cost more than running. CTest runs each suite on its own.
file(GLOB_RECURSE suites CONFIGURE_DEPENDS *_test.cpp)
file(GLOB support CONFIGURE_DEPENDS support/*.cpp support/*.h)
add_executable(nearscan_tests ${suites} ${support})
set_target_properties(nearscan_tests PROPERTIES AUTOMOC ON)
target_include_directories(nearscan_tests PRIVATE .)
target_link_libraries(nearscan_tests PRIVATE nearscan_hardware Qt6::Network Qt6::Sql Qt6::Test)
target_compile_definitions(nearscan_tests PRIVATE
    NEARSCAN_SOURCE_DIR="${PROJECT_SOURCE_DIR}" NEARSCAN_PROGRAM="${PROJECT_BINARY_DIR}/nearscan")
target_compile_options(nearscan_tests PRIVATE -O0)
nearscan_precompile(nearscan_tests pch_tests.h)

foreach(suite ${suites})
    get_filename_component(name ${suite} NAME_WE)
    add_test(NAME ${name} COMMAND nearscan_tests ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 600)
endforeach()
