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

if(BSPWALK_SANITIZE STREQUAL "THREAD")
    add_executable(thread_tests workspace/random_actions_test.cpp ${PROJECT_SOURCE_DIR}/src/web/job_channel.cpp)
    target_link_libraries(thread_tests PRIVATE test_support)
endif()

add_subdirectory(library)

file(GLOB fuzzers CONFIGURE_DEPENDS fuzz/*_fuzzer.cpp)
if(BSPWALK_FUZZ)
    foreach(source ${fuzzers})
        get_filename_component(name ${source} NAME_WE)
        add_executable(${name} ${source})
        target_link_options(${name} PRIVATE -fsanitize=fuzzer)
        target_include_directories(${name} PRIVATE .)
        target_link_libraries(${name} PRIVATE bspwalk-io bspwalk-paint)
    endforeach()
else()
    # Only Clang can link the fuzzers, but they are always compiled, so that they keep up with the code. As one file,
    # each needs a name of its own for libFuzzer's entry point.
    add_library(fuzzers OBJECT ${fuzzers})
    target_include_directories(fuzzers PRIVATE .)
    target_link_libraries(fuzzers PRIVATE bspwalk-io)
    compile_as_one(fuzzers)
    optimise_lightly(fuzzers -O0)
    set_target_properties(fuzzers PROPERTIES UNITY_BUILD_UNIQUE_ID LLVMFuzzerTestOneInput)
endif()

if(BSPWALK_GRAPHICS)
    add_tests(graphics_tests gl ui cli)
    target_sources(graphics_tests PRIVATE ${PROJECT_SOURCE_DIR}/src/web/letter_font.cpp)
    target_link_libraries(graphics_tests PRIVATE bspwalk-cli third_party::stb)
    target_compile_definitions(graphics_tests PRIVATE BSPWALK_PROGRAM="$<TARGET_FILE:bspwalk>"
                                                      BSPWALK_SOURCE="${PROJECT_SOURCE_DIR}")
    add_dependencies(graphics_tests bspwalk)
    # Under a name that is not known, Mesa is sent what a graphics card would be.
    foreach(suite Pictures Painting MovingPicture MaterialPictures Stage Daylight)
        add_test(NAME AsACard.${suite} COMMAND graphics_tests --gtest_filter=${suite}.*:${suite}/*)
        set_tests_properties(AsACard.${suite} PROPERTIES TIMEOUT 600 ENVIRONMENT
                             "force_gl_renderer=Card;MESA_SHADER_CACHE_DIR=${PROJECT_BINARY_DIR}/shader-cache")
    endforeach()

    find_library(BSPWALK_GL2PS gl2ps)
    if(BSPWALK_GL2PS)
        add_executable(gl2ps_sort benchmark/gl2ps_sort.cpp)
        target_link_libraries(gl2ps_sort PRIVATE bspwalk-export ${BSPWALK_GL2PS})
    endif()
endif()
