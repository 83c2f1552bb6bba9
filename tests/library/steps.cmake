# What the library's tests share. Each starts with an empty SCRATCH folder.
cmake_minimum_required(VERSION 3.22)
file(REMOVE_RECURSE ${SCRATCH})
file(MAKE_DIRECTORY ${SCRATCH})

function(run)
    execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${SCRATCH} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

# configure(SOURCE_FOLDER BUILD_FOLDER OPTION...), with the compiler of the build under test.
function(configure source build)
    set(prefixes ${SCRATCH}/prefix ${PREFIXES})
    execute_process(COMMAND ${CMAKE_COMMAND} -S ${source} -B ${SCRATCH}/${build} -G ${GENERATOR} --no-warn-unused-cli
                            -DCMAKE_CXX_COMPILER=${COMPILER} "-DCMAKE_PREFIX_PATH=${prefixes}" ${ARGN}
                    COMMAND_ERROR_IS_FATAL ANY)
endfunction()

set(without_readers)
foreach(package PkgConfig tinyobjloader nlohmann_json draco TinyGLTF utf8proc GTest CLI11 glfw3 OpenGL)
    list(APPEND without_readers -DCMAKE_DISABLE_FIND_PACKAGE_${package}=ON)
endforeach()
