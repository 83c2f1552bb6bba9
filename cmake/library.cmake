# The library of docs/library.md: its two targets, and the package that installs them.
add_library(bspwalk-core INTERFACE)
target_link_libraries(bspwalk-core INTERFACE bspwalk-plan)
set_target_properties(bspwalk-core PROPERTIES EXPORT_NAME core)
add_library(bspwalk::core ALIAS bspwalk-core)
set(public_header bspwalk/core.h)

if(BSPWALK_READERS)
    add_library(bspwalk-whole INTERFACE)
    target_link_libraries(bspwalk-whole INTERFACE bspwalk-io bspwalk-core)
    set_target_properties(bspwalk-whole PROPERTIES EXPORT_NAME bspwalk)
    add_library(bspwalk::bspwalk ALIAS bspwalk-whole)
    set(public_header bspwalk/bspwalk.h)
endif()

if(NOT PROJECT_IS_TOP_LEVEL)
    return()
endif()

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/bspwalk)

# Each part is a file of its own, so that a user of the core need not have what the readers link.
function(install_part part)
    install(TARGETS ${ARGN} EXPORT bspwalk-${part} COMPONENT library INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
    install(EXPORT bspwalk-${part} NAMESPACE bspwalk:: FILE ${part}-targets.cmake DESTINATION ${package_folder}
            COMPONENT library)
endfunction()

install_part(core bspwalk-core bspwalk_settings bspwalk-base bspwalk-geometry bspwalk-scene bspwalk-bsp bspwalk-plan)
if(BSPWALK_READERS)
    install_part(readers bspwalk-whole bspwalk-building bspwalk-generate bspwalk-system bspwalk-analysis bspwalk-view bspwalk-io)
    install(FILES third_party/readers.cmake DESTINATION ${package_folder} COMPONENT library)
endif()

write_basic_package_version_file(bspwalk-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/bspwalk-config.cmake ${PROJECT_BINARY_DIR}/bspwalk-config-version.cmake
        DESTINATION ${package_folder} COMPONENT library)

install(CODE "include([[${CMAKE_CURRENT_LIST_DIR}/install_headers.cmake]])
              install_headers([[${PROJECT_SOURCE_DIR}/src]] ${public_header} [[${PROJECT_BINARY_DIR}/public-headers]]
                              [[${CMAKE_INSTALL_INCLUDEDIR}]])" COMPONENT library)
