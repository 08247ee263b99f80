# For find_package(makespan). Installed in share/cmake/makespan under the prefix.
include("${CMAKE_CURRENT_LIST_DIR}/makespan-target.cmake")
makespan_add_target(../../../include)
