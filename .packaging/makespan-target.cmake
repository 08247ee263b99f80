# Defines makespan::makespan for a header whose directory is given relative to the calling file.
# Further arguments go to add_library.
function(makespan_add_target relative_path)
    if(TARGET makespan::makespan)
        return()
    endif()
    get_filename_component(directory "${CMAKE_CURRENT_LIST_DIR}/${relative_path}" ABSOLUTE)
    add_library(makespan::makespan INTERFACE IMPORTED ${ARGN})
    set_property(TARGET makespan::makespan PROPERTY INTERFACE_INCLUDE_DIRECTORIES "${directory}")
    # On Windows the mathematical functions are part of the C library.
    if(NOT WIN32)
        set_property(TARGET makespan::makespan PROPERTY INTERFACE_LINK_LIBRARIES m)
    endif()
endfunction()
