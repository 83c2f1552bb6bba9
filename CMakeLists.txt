cmake_minimum_required(VERSION 3.22)
project(bspwalk VERSION 0.3.0 LANGUAGES C CXX
        DESCRIPTION "A walkthrough viewer that paints buildings from a binary space partition")

if(NOT (CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 12) AND
   NOT (CMAKE_CXX_COMPILER_ID MATCHES "Clang" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 14))
    message(FATAL_ERROR "bspwalk needs GCC 12 or Clang 14 or later, and this is ${CMAKE_CXX_COMPILER_ID} "
                        "${CMAKE_CXX_COMPILER_VERSION}. Set CXX to another compiler, and configure a new folder.")
endif()

option(BSPWALK_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(BSPWALK_GRAPHICS "Build the program; without it, only the libraries and tests that need no OpenGL"
       ${PROJECT_IS_TOP_LEVEL})
option(BSPWALK_READERS "Build the file readers; without them, only bspwalk::core, and neither program nor tests" ON)
option(BSPWALK_WERROR "Treat compiler warnings as errors" OFF)
set(BSPWALK_SANITIZE OFF CACHE STRING "ON builds with ASan and UBSan, and THREAD with TSan")
option(BSPWALK_FUZZ "Link the libFuzzer targets; needs Clang" OFF)

if(NOT BSPWALK_READERS)
    set(BSPWALK_TESTS OFF)
    set(BSPWALK_GRAPHICS OFF)
endif()

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES AND NOT BSPWALK_SANITIZE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

if(BSPWALK_SANITIZE STREQUAL "THREAD")
    add_compile_options(-g1 -fsanitize=thread)
    add_link_options(-fsanitize=thread)
elseif(BSPWALK_SANITIZE)
    add_compile_options(-g1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
endif()

if(BSPWALK_FUZZ)
    add_compile_options(-O1 -fsanitize=fuzzer-no-link)
endif()

include(cmake/quick_build.cmake)
include(third_party/dependencies.cmake)

# For our own code only: not for the third parties' above, nor for a program that links us. With contraction off, a
# seed gives the same tree on every processor.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers -Wno-psabi
                    -ffp-contract=off -fno-math-errno $<$<BOOL:${BSPWALK_WERROR}>:-Werror>)

# What any user of our headers needs.
add_library(bspwalk_settings INTERFACE)
target_include_directories(bspwalk_settings INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)
target_compile_features(bspwalk_settings INTERFACE cxx_std_20)

add_subdirectory(src)
include(cmake/library.cmake)
if(BSPWALK_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

if(BSPWALK_GRAPHICS)
    include(GNUInstallDirs)
    set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
    install(TARGETS bspwalk)
    install(FILES assets/bspwalk.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES assets/bspwalk.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
    install(FILES assets/bspwalk.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    # The browser's viewer, if scripts/web has built it; pages are exported with it.
    install(DIRECTORY ${PROJECT_BINARY_DIR}/web DESTINATION ${CMAKE_INSTALL_DATADIR}/bspwalk OPTIONAL)
    install(FILES README.md CHANGELOG.md CONTRIBUTING.md third_party/NOTICES.md TYPE DOC)
    install(DIRECTORY docs TYPE DOC)
    install(FILES ${third_party_licences} DESTINATION ${CMAKE_INSTALL_DOCDIR}/licences)

    set(CPACK_GENERATOR DEB)
    set(CPACK_STRIP_FILES ON)
    set(CPACK_PACKAGE_CONTACT "The bspwalk project")
    set(CPACK_PACKAGE_DESCRIPTION "Opens OBJ, glTF and IFC models, and shows the tree's cuts and fragments.")
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    # These are opened at run time, so dpkg-shlibdeps cannot see them.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libgl1-mesa-dri, tzdata")
    set(CPACK_DEBIAN_PACKAGE_SUGGESTS ffmpeg)
    # The package holds the program, and not the library.
    set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} bspwalk program /)
    include(CPack)
endif()
