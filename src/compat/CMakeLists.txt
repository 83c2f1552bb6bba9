# The released names of the libraries. Each links all that it held, and finds a header that has moved by its old name.
function(add_released name)
    add_library(bspwalk_${name} INTERFACE)
    target_include_directories(bspwalk_${name} INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
    target_link_libraries(bspwalk_${name} INTERFACE ${ARGN})
endfunction()

add_released(geometry bspwalk-geometry)
add_released(scene bspwalk-building bspwalk-generate)
add_released(bsp bspwalk_scene)
add_released(plan bspwalk_scene)
add_released(io bspwalk-io)
