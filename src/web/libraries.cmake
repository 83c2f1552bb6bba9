# The target `libraries`: Debian's libraries, compiled for the browser. `licences` lists their notices.
set(from ${BSPWALK_SOURCES})

# Those that are all in their headers come from the installed packages. They are linked to one by one, since the rest of
# /usr/include is for this machine.
set(headers ${PROJECT_BINARY_DIR}/headers)
file(MAKE_DIRECTORY ${headers})
foreach(name date fast_float fmt glm nlohmann stb/stb_image.h stb/stb_image_write.h stb/stb_truetype.h tiny_gltf.h
             tiny_obj_loader.h)
    get_filename_component(short ${name} NAME)
    file(CREATE_LINK /usr/include/${name} ${headers}/${short} SYMBOLIC)
endforeach()
file(COPY /usr/include/draco/draco_features.h DESTINATION ${headers}/draco)
file(CONFIGURE OUTPUT ${headers}/bodies.cpp CONTENT [[
#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_WRITE_IMPLEMENTATION
#define TINYGLTF_IMPLEMENTATION
#define TINYOBJLOADER_IMPLEMENTATION
#include <tiny_gltf.h>
#include <tiny_obj_loader.h>
#define STB_TRUETYPE_IMPLEMENTATION
#include <stb_truetype.h>
]])

file(GLOB zlib ${from}/zlib/*.c)
list(FILTER zlib EXCLUDE REGEX "/gz[a-z]*\\.c$")
add_library(zlib STATIC ${zlib})
add_library(ZLIB::ZLIB INTERFACE IMPORTED)
target_link_libraries(ZLIB::ZLIB INTERFACE zlib)
target_include_directories(zlib SYSTEM PUBLIC ${from}/zlib)
target_compile_options(zlib PRIVATE -w)

# libzip generates some of its sources, so it is left to configure itself.
set(CMAKE_POLICY_DEFAULT_CMP0077 NEW)
set(ZLIB_INCLUDE_DIR ${from}/zlib)
set(ZLIB_LIBRARY zlib)
foreach(option BUILD_DOC BUILD_EXAMPLES BUILD_REGRESS BUILD_SHARED_LIBS BUILD_TOOLS ENABLE_BZIP2 ENABLE_GNUTLS
               ENABLE_LZMA ENABLE_MBEDTLS ENABLE_OPENSSL ENABLE_ZSTD LIBZIP_DO_INSTALL)
    set(${option} OFF)
endforeach()
add_subdirectory(${from}/libzip libzip EXCLUDE_FROM_ALL)
target_compile_options(zip PRIVATE -w)

set(webp)
foreach(folder sharpyuv src/dec src/demux src/dsp src/enc src/mux src/utils)
    file(GLOB found ${from}/libwebp/${folder}/*.c)
    list(APPEND webp ${found})
endforeach()
list(FILTER webp EXCLUDE REGEX "(_mips|_msa|_neon|_sse|_avx)[^/]*$")

# FriBidi's source comes with its tables made. The header that its build would configure is the installed one.
file(GLOB fribidi ${from}/fribidi/lib/*.c)
list(FILTER fribidi EXCLUDE REGEX "(char-sets|deprecated)[^/]*$")
file(CREATE_LINK /usr/include/fribidi/fribidi-config.h ${headers}/fribidi-config.h SYMBOLIC)
add_library(fribidi STATIC ${fribidi})
target_include_directories(fribidi SYSTEM PUBLIC ${from}/fribidi/lib ${headers})
target_compile_definitions(fribidi PRIVATE STDC_HEADERS HAVE_STDLIB_H HAVE_STRING_H HAVE_STRINGIZE)
target_compile_options(fribidi PRIVATE -Os -w)
file(GLOB imgui ${from}/imgui/imgui*.cpp ${from}/imgui/misc/cpp/*.cpp ${from}/imgui/backends/imgui_impl_opengl3.cpp)
list(FILTER imgui EXCLUDE REGEX "demo\\.cpp$")
file(GLOB meshopt ${from}/meshoptimizer/src/*codec.cpp ${from}/meshoptimizer/src/vertexfilter.cpp)
set(draco)
foreach(folder attributes compression core mesh metadata point_cloud)
    file(GLOB_RECURSE found ${from}/draco/src/draco/${folder}/*.cc)
    list(APPEND draco ${found})
endforeach()
list(FILTER draco EXCLUDE REGEX "(_test|encode|encoding|mesh_utils|mesh_splitter|mesh_features)[^/]*$")

add_library(libraries STATIC ${headers}/bodies.cpp ${webp} ${imgui} ${meshopt}
                             ${draco} ${from}/utf8proc/utf8proc.c)
set_target_properties(libraries PROPERTIES CXX_STANDARD 17 UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
set_source_files_properties(${draco} PROPERTIES UNITY_GROUP draco)
target_compile_options(libraries PRIVATE -Os -w)
target_compile_definitions(libraries PUBLIC FMT_HEADER_ONLY TINYOBJLOADER_USE_DOUBLE IMGUI_IMPL_OPENGL_ES3)
target_include_directories(libraries PRIVATE ${from}/libwebp)
target_include_directories(libraries SYSTEM PUBLIC ${headers} ${from}/draco/src ${from}/imgui ${from}/imgui/backends
                           ${from}/imgui/misc/cpp ${from}/libwebp/src ${from}/meshoptimizer/src
                           ${from}/utf8proc)
target_link_libraries(libraries PUBLIC fribidi zip zlib)

file(GLOB licences ${from}/*/debian/copyright ${from}/draco/LICENSE ${EMSCRIPTEN_ROOT_PATH}/LICENSE
                   ${EMSCRIPTEN_ROOT_PATH}/system/lib/libc/musl/COPYRIGHT)
foreach(package fonts-material-design-icons-iconfont fonts-roboto-unhinted libfast-float-dev libfmt-dev libglm-dev
                libhowardhinnant-date-dev libstb-dev libtinygltf-dev libtinyobjloader-dev nlohmann-json3-dev)
    file(GLOB found /usr/share/doc/${package}/copyright)
    list(APPEND licences ${found})
endforeach()
