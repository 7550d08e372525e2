find_path(opencv_headers opencv2/imgproc.hpp PATH_SUFFIXES opencv4 REQUIRED)
find_library(opencv_core opencv_core REQUIRED)
find_library(opencv_imgproc opencv_imgproc REQUIRED)
find_path(vigra_headers vigra/vector_distance.hxx REQUIRED)

add_library(benchmark-opencv MODULE peers/opencv_module.cpp)
target_include_directories(benchmark-opencv SYSTEM PRIVATE ${opencv_headers})
target_link_libraries(benchmark-opencv PRIVATE ${opencv_core} ${opencv_imgproc})

file(GLOB benchmark_sources CONFIGURE_DEPENDS *.cpp peers/*.cpp race/*.cpp suites/*.cpp)
list(FILTER benchmark_sources EXCLUDE REGEX "/opencv_module\\.cpp$")
add_executable(benchmark ${benchmark_sources})
target_include_directories(benchmark PRIVATE .)
target_include_directories(benchmark SYSTEM PRIVATE ${opencv_headers} ${vigra_headers})
target_link_libraries(benchmark PRIVATE distmap_kit ${opencv_core} ${opencv_imgproc})
set_source_files_properties(peers/vigra.cpp PROPERTIES COMPILE_OPTIONS -std=c++17)
set_property(SOURCE python.cpp PROPERTY COMPILE_DEFINITIONS
  DISTMAP_BENCHMARK_SOURCES="${CMAKE_CURRENT_SOURCE_DIR}"
  DISTMAP_BUILD="${PROJECT_BINARY_DIR}"
  DISTMAP_OPENCV_MODULE="$<TARGET_FILE:benchmark-opencv>")
add_dependencies(benchmark benchmark-opencv)
if(TARGET distmap-python)
  add_dependencies(benchmark distmap-python)
endif()
