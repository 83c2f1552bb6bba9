# The library as other projects use it. These compile when they are run, so that they add nothing to the build.
function(add_library_test name script)
    add_test(NAME Library.${name}
             COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DBUILD=${PROJECT_BINARY_DIR}
                     -DSCRATCH=${CMAKE_CURRENT_BINARY_DIR}/${script} -DCOMPILER=${CMAKE_CXX_COMPILER}
                     -DGENERATOR=${CMAKE_GENERATOR} "-DPREFIXES=${CMAKE_PREFIX_PATH}"
                     -P ${CMAKE_CURRENT_SOURCE_DIR}/${script}.cmake)
    set_tests_properties(Library.${name} PROPERTIES TIMEOUT 600 RESOURCE_LOCK build_folder)
endfunction()

# Another project would have to link the sanitizers too.
if(NOT BSPWALK_SANITIZE AND NOT BSPWALK_FUZZ)
    add_library_test(TheManualsExampleRunsOnceItIsInstalled installed)
    add_library_test(AsASubdirectoryItPassesOnOnlyItsStandard subdirectory)
endif()
