cmake_minimum_required(VERSION 3.22)
project(bspwalk VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "A walkthrough viewer that paints buildings from a binary space partition")

option(BSPWALK_TESTS "Build the tests" ON)
option(BSPWALK_GRAPHICS "Build the program; without it, only the libraries and tests that need no OpenGL" ON)
option(BSPWALK_WERROR "Treat compiler warnings as errors" OFF)
option(BSPWALK_SANITIZE "Build with ASan, UBSan and assertions" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES AND NOT BSPWALK_SANITIZE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

if(BSPWALK_SANITIZE)
    add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
endif()

include(third_party/dependencies.cmake)

# Settings for our own code only. With contraction off, a seed gives the same tree on every processor.
add_library(bspwalk_settings INTERFACE)
target_include_directories(bspwalk_settings INTERFACE src)
target_compile_options(bspwalk_settings INTERFACE -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers -Wno-psabi
                       -ffp-contract=off -fno-math-errno $<$<BOOL:${BSPWALK_WERROR}>:-Werror>)

add_subdirectory(src)
if(BSPWALK_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
