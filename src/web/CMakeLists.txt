# The viewer for a browser. This is a project of its own, which scripts/web configures with Emscripten.
cmake_minimum_required(VERSION 3.22)
project(bspwalk-web LANGUAGES C CXX)

set(BSPWALK_SOURCES "" CACHE PATH "The unpacked source packages of the libraries")
set(BSPWALK_SITE ${PROJECT_BINARY_DIR}/site CACHE PATH "Where the site goes")
option(BSPWALK_WERROR "Treat compiler warnings as errors" OFF)
get_filename_component(root ${PROJECT_SOURCE_DIR}/../.. ABSOLUTE)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_C_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
add_compile_options(-fwasm-exceptions -msimd128 -ffile-prefix-map=${root}/=)

include(libraries.cmake)
list(APPEND CMAKE_PREFIX_PATH /usr)
include(${root}/third_party/font.cmake)
include(${root}/third_party/embed.cmake)

# This folder has something in the place of each of these, or else the viewer never calls it.
set(desktop_only base/memory base/parallel system/child_process system/process system/time_zones io/assimp/
                 io/ifc/ifc_converter export/pictures/video_writer export/sheets/sheet_pdf
                 workspace/jobs/thread_runner gl/card_sorter gl/context gl/extensions gl/frame_clock ui/desktop/
                 ui/widgets/lettering)
list(JOIN desktop_only "|" desktop_only)

add_executable(bspwalk)
# Where speed is not felt, size is: the program is in every exported page.
foreach(folder base:2 system:2 geometry:2 scene:2 bsp:2 building:2 plan:2 generate:s analysis:2 view:s paint:2 figure:2
               drawing:2 io:2 export:s workspace:s gl:s ui:s web:s)
    string(REPLACE ":" ";" folder ${folder})
    list(POP_FRONT folder name level)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${root}/src/${name}/*.cpp)
    list(FILTER sources EXCLUDE REGEX "/src/(${desktop_only})")
    add_library(${name} OBJECT ${sources})
    set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
    target_include_directories(${name} PRIVATE ${root}/src include)
    # With contraction off, a seed gives the same tree as on the desktop.
    target_compile_options(${name} PRIVATE -O${level} -Wall -Wextra -Wno-missing-field-initializers
                                           -Wno-nullability-completeness -ffp-contract=off
                                           -fno-math-errno $<$<BOOL:${BSPWALK_WERROR}>:-Werror>)
    target_link_libraries(${name} PRIVATE libraries)
    target_link_libraries(bspwalk PRIVATE ${name})
endforeach()
file(GLOB shaders CONFIGURE_DEPENDS ${root}/shaders/*)
embed_files(gl shaderFile ${shaders})
embed_files(ui assetFile ${interface_font} ${icon_font})

# conda-forge's Emscripten comes with a Binaryen too old for it, which any higher level would call.
target_link_options(bspwalk PRIVATE -O1 -fwasm-exceptions --no-entry -lembind -lworkerfs.js -sMODULARIZE -sEXPORT_NAME=makeCore
                    -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sEXPORTED_RUNTIME_METHODS=FS,ENV -sFORCE_FILESYSTEM
                    -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB
                    -sINITIAL_MEMORY=32MB -sSTACK_SIZE=8MB)

file(GLOB page_files CONFIGURE_DEPENDS page/*)
add_custom_command(OUTPUT ${BSPWALK_SITE}/index.html DEPENDS bspwalk ${page_files} site.cmake VERBATIM
                   COMMAND ${CMAKE_COMMAND} -DBUILT=${PROJECT_BINARY_DIR} -DSITE=${BSPWALK_SITE} "-DLICENCES=${licences}"
                           -P ${PROJECT_SOURCE_DIR}/site.cmake)
add_custom_target(site ALL DEPENDS ${BSPWALK_SITE}/index.html)
