include(${CMAKE_CURRENT_LIST_DIR}/steps.cmake)
run(${CMAKE_COMMAND} --build ${BUILD} --target released_program)
run(${BUILD}/released_program)
