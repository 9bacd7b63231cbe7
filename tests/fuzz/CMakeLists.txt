add_library(nearscan_parsers STATIC ../support/parsers.cpp)
target_include_directories(nearscan_parsers PUBLIC ..)
target_link_libraries(nearscan_parsers PUBLIC nearscan_hardware)

# Each parser has a folder of inputs to start from, which the tests replay.
file(GLOB parsers RELATIVE ${PROJECT_SOURCE_DIR}/tests/data/fuzz ${PROJECT_SOURCE_DIR}/tests/data/fuzz/*)
foreach(parser ${parsers})
    add_executable(fuzz_${parser} target.cpp)
    target_compile_definitions(fuzz_${parser} PRIVATE NEARSCAN_PARSER="${parser}")
    target_link_libraries(fuzz_${parser} PRIVATE nearscan_parsers)
    target_link_options(fuzz_${parser} PRIVATE -fsanitize=fuzzer)
endforeach()
