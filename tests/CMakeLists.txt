find_package(GTest REQUIRED)
include(GoogleTest)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support})
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC bspwalk_io GTest::gtest_main PRIVATE PkgConfig::stb)

function(add_tests name)
    list(TRANSFORM ARGN APPEND /*_test.cpp OUTPUT_VARIABLE patterns)
    file(GLOB sources CONFIGURE_DEPENDS ${patterns})
    add_executable(${name} ${sources})
    target_link_libraries(${name} PRIVATE test_support nlohmann_json::nlohmann_json)
    # The tests' own code is slow to optimise and does little of the work.
    target_compile_options(${name} PRIVATE -O0)
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES PROPERTIES TIMEOUT 600)
endfunction()

add_tests(core_tests geometry scene bsp plan paint io)

if(BSPWALK_GRAPHICS)
    add_tests(graphics_tests gl viewer cli)
    target_link_libraries(graphics_tests PRIVATE bspwalk_viewer)
    target_compile_definitions(graphics_tests PRIVATE BSPWALK_PROGRAM="$<TARGET_FILE:bspwalk>")
    add_dependencies(graphics_tests bspwalk)
endif()
