# The playground's operations and the part of the library that they call, as one WebAssembly module.
# It is a project of its own because it needs another compiler. ../build.sh configures it.
cmake_minimum_required(VERSION 3.25)
project(distmap_playground LANGUAGES CXX)

cmake_path(SET root NORMALIZE "${PROJECT_SOURCE_DIR}/../../..")
set(DISTMAP_UNITY ON)
block(PROPAGATE CMAKE_CXX_COMPILER_LAUNCHER CMAKE_CXX_STANDARD CMAKE_CXX_EXTENSIONS)
  set(PROJECT_SOURCE_DIR "${root}")
  include("${root}/common/cmake/compiler.cmake")
endblock()
include("${root}/common/cmake/targets.cmake")

# The machine's own include folder also holds its C library, so these two are linked into one of ours.
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/include")
foreach(library fmt hwy)
  find_file(${library}_folder ${library} PATHS /usr/local/include /usr/include REQUIRED NO_DEFAULT_PATH)
  file(CREATE_LINK "${${library}_folder}" "${PROJECT_BINARY_DIR}/include/${library}" SYMBOLIC)
endforeach()

set(folders
    src/core src/disks src/exact src/geodesic src/morphology src/sequence src/skeleton src/stack
    classic/field classic/geodesic classic/methods classic/parallel classic/propagation classic/repair
    classic/scan classic/sequence)
list(TRANSFORM folders REPLACE ".+" "${root}/common/\\0/*.cpp")
file(GLOB_RECURSE library CONFIGURE_DEPENDS ${folders})
file(GLOB sources CONFIGURE_DEPENDS "${root}/experiments/playground/*.cpp" *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")

add_executable(playground ${library} ${sources})
distmap_compile_by_folder(playground)
set_target_properties(playground PROPERTIES SUFFIX .wasm)
target_include_directories(playground PRIVATE "${root}/common/include" "${root}/common/src" "${root}/common")
target_include_directories(playground SYSTEM PRIVATE "${PROJECT_BINARY_DIR}/include")
# Plain code is quick enough at these sizes, and runs in every browser.
target_compile_definitions(playground PRIVATE HWY_COMPILE_ONLY_SCALAR NDEBUG)
# A fixed separator keeps the C++ locales out of the module.
target_compile_definitions(playground PRIVATE FMT_HEADER_ONLY "FMT_STATIC_THOUSANDS_SEPARATOR=','")
# Index is wider than an address here, and no picture that a request may hold comes near the difference.
target_compile_options(playground PRIVATE -O2 -Wno-unknown-pragmas -Wno-shorten-64-to-32)
# With the stack first, running over it traps instead of overwriting data.
target_link_options(playground PRIVATE -mexec-model=reactor
                    "LINKER:--strip-all,--stack-first,-z,stack-size=1048576,--max-memory=536870912")
