cmake_minimum_required(VERSION 3.25)
include(common/cmake/version.cmake)
project(distmap VERSION ${distmap_release} DESCRIPTION "Exact distance transforms" LANGUAGES C CXX)

# A plain CMake build gives the library and the command. The Makefile turns the rest on.
option(DISTMAP_FILES "Build the readers and writers of <distmap/io.hpp>, which need the codecs" ON)
include(CMakeDependentOption)
cmake_dependent_option(DISTMAP_COMMAND "Build the distmap command" ${PROJECT_IS_TOP_LEVEL} DISTMAP_FILES OFF)
option(DISTMAP_PAPERS "Build the papers, the experiments and the tests" OFF)
option(DISTMAP_TESTS "Build the kit and the tests under common/, even without the papers" OFF)
option(DISTMAP_BENCHMARK "Build the benchmark, which needs the peer libraries" OFF)
option(DISTMAP_FUZZ "Build the fuzzer of the file readers, which needs Clang" OFF)
option(DISTMAP_UNITY "Compile the files of each folder together, which is much faster" ON)
option(DISTMAP_WERROR "Treat warnings as errors" OFF)
option(DISTMAP_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
set(DISTMAP_PYTHON_ENV "" CACHE STRING "With the tests: the virtual environment to build the Python package for")

if(DISTMAP_PAPERS)
  set(DISTMAP_TESTS ON)
endif()
if(NOT DISTMAP_FILES AND (DISTMAP_TESTS OR DISTMAP_FUZZ))
  message(FATAL_ERROR "The papers, the tests and the fuzzer read files, so they need DISTMAP_FILES=ON.")
endif()

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(common/cmake/compiler.cmake)
include(common/cmake/targets.cmake)

if(DISTMAP_TESTS)
  enable_testing()
  # Every executable but the tests and the benchmark.
  add_custom_target(programs)
  file(WRITE "${PROJECT_BINARY_DIR}/compiler.txt" "${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}\n")
endif()

add_subdirectory(common)

if(DISTMAP_PAPERS)
  add_subdirectory(experiments)
  add_subdirectory(papers)
endif()
