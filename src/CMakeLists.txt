# Each folder is one target, and links only the folders above it.
function(add_folder name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
    add_library(bspwalk-${name} STATIC ${sources})
    target_link_libraries(bspwalk-${name} PUBLIC bspwalk_settings ${ARGN})
endfunction()

add_folder(base PRIVATE TBB::tbb)
add_folder(geometry glm::glm)
add_folder(scene bspwalk-base bspwalk-geometry fmt::fmt)
add_folder(bsp bspwalk-scene)
add_folder(building bspwalk-bsp)
add_folder(plan bspwalk-bsp)
add_folder(generate bspwalk-plan)
add_folder(paint bspwalk-building)
# Debian's libdraco exports a copy of tinygltf that crashes on Draco data, so the real one must be linked before it.
add_folder(io bspwalk-generate bspwalk-paint PRIVATE nlohmann_json::nlohmann_json tinyobjloader::tinyobjloader_double PkgConfig::stb
           PkgConfig::tinygltf PkgConfig::draco PkgConfig::libutf8proc PkgConfig::libzip)

add_subdirectory(compat)

if(BSPWALK_GRAPHICS)
    add_folder(gl bspwalk-io glad PRIVATE OpenGL::EGL)
    file(GLOB shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
    embed_files(bspwalk-gl shaderFile ${shaders})

    add_folder(viewer bspwalk-gl PRIVATE glfw imgui)
    embed_files(bspwalk-viewer assetFile ${BSPWALK_FONT})

    file(GLOB commands CONFIGURE_DEPENDS cli/*.cpp)
    add_executable(bspwalk ${commands})
    target_link_libraries(bspwalk PRIVATE bspwalk-viewer CLI11::CLI11 nlohmann_json::nlohmann_json)
    target_compile_definitions(bspwalk PRIVATE BSPWALK_VERSION="${PROJECT_VERSION}")
endif()
