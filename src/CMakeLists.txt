# Each folder is one target, and links only the folders above it.
function(add_folder name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
    add_library(bspwalk-${name} STATIC ${sources})
    target_link_libraries(bspwalk-${name} PUBLIC bspwalk_settings ${ARGN})
    compile_as_one(bspwalk-${name})
endfunction()

add_folder(base PRIVATE TBB::tbb)
add_folder(geometry bspwalk-base glm::glm)
add_folder(scene bspwalk-geometry fmt::fmt)
add_folder(bsp bspwalk-scene)
add_folder(building bspwalk-bsp)
add_folder(plan bspwalk-bsp)
add_folder(generate bspwalk-plan)
optimise_lightly(bspwalk-generate -Og)
if(NOT BSPWALK_READERS)
    return()
endif()
add_folder(paint bspwalk-building bspwalk-plan)
# Debian's libdraco exports a copy of tinygltf that crashes on Draco data, so the real one must be linked before it.
add_folder(io bspwalk-generate bspwalk-paint PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
           tinyobjloader::tinyobjloader_double third_party::stb third_party::tinygltf third_party::draco
           third_party::utf8proc third_party::zip third_party::webpmux third_party::webp third_party::meshopt
           third_party::assimp third_party::zlib ${CMAKE_DL_LIBS})
target_include_directories(bspwalk-io SYSTEM PRIVATE ${cairo_INCLUDE_DIRS})

add_folder(workspace bspwalk-io)
optimise_lightly(bspwalk-workspace -Og)

add_subdirectory(compat)

if(BSPWALK_GRAPHICS)
    add_folder(gl bspwalk-io glad PRIVATE OpenGL::EGL)
    file(GLOB shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
    embed_files(bspwalk-gl shaderFile ${shaders})

    add_folder(ui bspwalk-gl bspwalk-workspace imgui PRIVATE glfw third_party::stb Fontconfig::Fontconfig third_party::fribidi)
    target_compile_definitions(bspwalk-ui PRIVATE GLFW_INCLUDE_NONE)
    embed_files(bspwalk-ui assetFile ${interface_font})
    optimise_lightly(bspwalk-ui -Og)
    optimise_fully(ui/panels/minimap.cpp)

    file(GLOB commands CONFIGURE_DEPENDS cli/*.cpp)
    add_executable(bspwalk ${commands})
    target_link_libraries(bspwalk PRIVATE bspwalk-ui CLI11::CLI11 nlohmann_json::nlohmann_json)
    target_compile_definitions(bspwalk PRIVATE BSPWALK_VERSION="${PROJECT_VERSION}")
    compile_as_one(bspwalk)
    optimise_lightly(bspwalk -Og)
endif()
