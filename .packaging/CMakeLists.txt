# For add_subdirectory, and for FetchContent with SOURCE_SUBDIR .packaging. It builds nothing.
cmake_minimum_required(VERSION 3.18)
project(makespan LANGUAGES NONE)

include("${CMAKE_CURRENT_LIST_DIR}/makespan-target.cmake")
makespan_add_target(.. GLOBAL)
