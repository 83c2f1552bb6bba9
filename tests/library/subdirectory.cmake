include(${CMAKE_CURRENT_LIST_DIR}/steps.cmake)
configure(${CMAKE_CURRENT_LIST_DIR}/consumer core -DCHECKOUT=${SOURCE} -DCMAKE_BUILD_TYPE= -DBSPWALK_READERS=OFF
          -DBSPWALK_WERROR=ON ${without_readers})
run(${CMAKE_COMMAND} --build core --target consumer_code)
