# What keeps a first build short. Most of a source file's cost is in the headers that it shares with its neighbours.
option(BSPWALK_UNITY "Compile each folder as one file: quicker from nothing, slower after a small change" ON)

function(compile_as_one target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${BSPWALK_UNITY} UNITY_BUILD_BATCH_SIZE 0)
endfunction()

# For code that is slow to optimise and does little of the work.
function(optimise_lightly target level)
    if(NOT BSPWALK_SANITIZE)
        target_compile_options(${target} PRIVATE $<$<NOT:$<CONFIG:Debug>>:${level}>)
    endif()
endfunction()

# Under ASan only these folders are optimised, since optimising any other takes longer than all its tests do.
set(busy_folders base geometry scene bsp plan building paint)

function(link_for_sanitizers target)
    if(BSPWALK_SANITIZE)
        target_sources(${target} PRIVATE ${PROJECT_SOURCE_DIR}/tests/sanitize/keep_libraries_loaded.cpp)
        # The linker keeps the first copy of each inline function, and an unoptimised one would halve those folders' speed.
        list(TRANSFORM busy_folders REPLACE .+ $<TARGET_FILE:bspwalk-\\0>)
        target_link_options(${target} PRIVATE LINKER:--whole-archive ${busy_folders} LINKER:--no-whole-archive)
    endif()
endfunction()

# For the few files in such a folder that loop over a whole model in every frame.
function(optimise_fully)
    if(NOT BSPWALK_SANITIZE)
        set_source_files_properties(${ARGN} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release,RelWithDebInfo>:-O2>
                                                       SKIP_UNITY_BUILD_INCLUSION ON)
    endif()
endfunction()

# GCC spends a sixth of its time on a folder collecting garbage. This lets it use about a gigabyte instead.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND BSPWALK_UNITY)
    add_compile_options($<$<COMPILE_LANGUAGE:CXX>:--param=ggc-min-heapsize=524288>)
endif()
