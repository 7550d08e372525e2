# The module distmap._core, made of the library's own objects without the codecs. Under pip it is installed into
# the wheel. Otherwise the package is laid out under python/ in the build folder, for the tests.
if(NOT SKBUILD)
  cmake_path(ABSOLUTE_PATH DISTMAP_PYTHON_ENV BASE_DIRECTORY "${PROJECT_SOURCE_DIR}" OUTPUT_VARIABLE environment)
  # `make test` makes the environment, and `make reproduce` does without.
  if(NOT EXISTS "${environment}/installed.txt")
    add_test(NAME python COMMAND false)
    set_tests_properties(python PROPERTIES SKIP_RETURN_CODE 1)
    return()
  endif()
  set(Python_EXECUTABLE "${environment}/bin/python")
endif()

find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND "${Python_EXECUTABLE}" -m nanobind --cmake_dir
  OUTPUT_VARIABLE nanobind_DIR OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
find_package(nanobind CONFIG REQUIRED)

file(GLOB binding_sources CONFIGURE_DEPENDS binding/*.cpp)
nanobind_add_module(distmap-python NB_SUPPRESS_WARNINGS ${binding_sources})
# Our warnings are not for nanobind's own sources.
target_compile_options(nanobind-static PRIVATE -w)
distmap_compile_by_folder(distmap-python)
target_link_libraries(distmap-python PRIVATE distmap_dependencies
  $<TARGET_OBJECTS:distmap_src> $<TARGET_OBJECTS:distmap_classic>)
add_dependencies(distmap-python distmap_src distmap_classic)
target_compile_definitions(distmap-python PRIVATE DISTMAP_VERSION="${PROJECT_VERSION}")
set_target_properties(distmap-python PROPERTIES OUTPUT_NAME _core)
if(NOT APPLE)
  target_link_options(distmap-python PRIVATE "-Wl,--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
endif()

if(SKBUILD)
  install(TARGETS distmap-python LIBRARY DESTINATION distmap)
  if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    find_program(patchelf patchelf REQUIRED)
    install(CODE "
      set(built [[$<TARGET_FILE:distmap-python>]])
      set(patchelf [[${patchelf}]])
      include([[${CMAKE_CURRENT_SOURCE_DIR}/bundle.cmake]])")
  endif()
  return()
endif()

set(package "${PROJECT_BINARY_DIR}/python/distmap")
set_target_properties(distmap-python PROPERTIES LIBRARY_OUTPUT_DIRECTORY "${package}")
file(MAKE_DIRECTORY "${package}")
file(GLOB entries CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}/distmap" distmap/*)
list(REMOVE_ITEM entries __pycache__)
foreach(entry IN LISTS entries)
  file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}/distmap/${entry}" "${package}/${entry}" SYMBOLIC)
endforeach()

# They run in the build folder, where Hypothesis and Dask may leave files.
file(GLOB tests CONFIGURE_DEPENDS tests/*_test.py)
foreach(test IN LISTS tests)
  string(REGEX REPLACE ".*/(.*)_test.py" "python-\\1" name "${test}")
  add_test(NAME ${name} COMMAND "${Python_EXECUTABLE}" -m pytest -q "${test}")
  set_tests_properties(${name} PROPERTIES TIMEOUT 900
    ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python;PYTHONPYCACHEPREFIX=${CMAKE_CURRENT_BINARY_DIR}/bytecode")
endforeach()
