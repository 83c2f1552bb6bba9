find_package(GTest REQUIRED)
include(GoogleTest)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support})
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC bspwalk-workspace GTest::gtest_main PRIVATE third_party::stb)
compile_as_one(test_support)

function(add_tests name)
    list(TRANSFORM ARGN APPEND /*_test.cpp OUTPUT_VARIABLE patterns)
    file(GLOB sources CONFIGURE_DEPENDS ${patterns})
    add_executable(${name} ${sources})
    target_link_libraries(${name} PRIVATE test_support nlohmann_json::nlohmann_json)
    compile_as_one(${name})
    optimise_lightly(${name} -O0)
    link_for_sanitizers(${name})
    # Many tests have a home folder of their own, and would otherwise each compile the shaders afresh.
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
                         PROPERTIES TIMEOUT 600 ENVIRONMENT MESA_SHADER_CACHE_DIR=${PROJECT_BINARY_DIR}/shader-cache)
endfunction()

add_tests(core_tests base system geometry scene bsp building plan generate analysis view paint figure drawing io export)
target_link_libraries(core_tests PRIVATE third_party::tinygltf third_party::draco third_party::zip third_party::webp
                      third_party::meshopt third_party::assimp)
target_compile_definitions(core_tests PRIVATE BSPWALK_SOURCE="${PROJECT_SOURCE_DIR}")
add_tests(workspace_tests workspace)
target_sources(workspace_tests PRIVATE ${PROJECT_SOURCE_DIR}/src/web/job_channel.cpp)
target_compile_definitions(workspace_tests PRIVATE BSPWALK_SOURCE="${PROJECT_SOURCE_DIR}")

add_subdirectory(library)

# The fuzzers are always compiled, so that they keep up with the code, but only Clang can link them.
foreach(reader obj mtl gltf ifc dxf exact plan)
    if(BSPWALK_FUZZ)
        add_executable(${reader}_fuzzer fuzz/${reader}_fuzzer.cpp)
        target_link_options(${reader}_fuzzer PRIVATE -fsanitize=fuzzer)
    else()
        add_library(${reader}_fuzzer OBJECT fuzz/${reader}_fuzzer.cpp)
    endif()
    target_include_directories(${reader}_fuzzer PRIVATE .)
    target_link_libraries(${reader}_fuzzer PRIVATE bspwalk-io)
endforeach()

if(BSPWALK_GRAPHICS)
    add_tests(graphics_tests gl ui cli)
    target_sources(graphics_tests PRIVATE ${PROJECT_SOURCE_DIR}/src/web/letter_font.cpp)
    target_link_libraries(graphics_tests PRIVATE bspwalk-cli third_party::stb)
    target_compile_definitions(graphics_tests PRIVATE BSPWALK_PROGRAM="$<TARGET_FILE:bspwalk>"
                                                      BSPWALK_SOURCE="${PROJECT_SOURCE_DIR}")
    add_dependencies(graphics_tests bspwalk)

    find_library(BSPWALK_GL2PS gl2ps)
    if(BSPWALK_GL2PS)
        add_executable(gl2ps_sort benchmark/gl2ps_sort.cpp)
        target_link_libraries(gl2ps_sort PRIVATE bspwalk-export ${BSPWALK_GL2PS})
    endif()
endif()
