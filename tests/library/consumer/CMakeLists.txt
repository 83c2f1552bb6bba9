# Another project, which uses the core alone: from CHECKOUT if that is given, or else installed.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)
set(CMAKE_CXX_STANDARD 14)

if(CHECKOUT)
    add_subdirectory(${CHECKOUT} bspwalk)
    if(CMAKE_BUILD_TYPE)
        message(FATAL_ERROR "bspwalk set our build type to ${CMAKE_BUILD_TYPE}")
    endif()
else()
    find_package(bspwalk 0.1 REQUIRED COMPONENTS core)
    # A header of the same name as one of bspwalk's must not be taken for it.
    file(WRITE ${PROJECT_BINARY_DIR}/own/scene/scene.h "#error this is the consumer's own header\n")
    include_directories(${PROJECT_BINARY_DIR}/own)
endif()

# This compiles without waiting for the libraries.
add_library(consumer_code OBJECT consumer.cc)
set_target_properties(consumer_code PROPERTIES OPTIMIZE_DEPENDENCIES ON)
target_compile_options(consumer_code PRIVATE -Werror)
target_link_libraries(consumer_code PUBLIC bspwalk::core)

add_executable(consumer)
target_link_libraries(consumer PRIVATE consumer_code)
