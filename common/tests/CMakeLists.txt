find_package(Boost REQUIRED COMPONENTS unit_test_framework)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(distmap_test_support STATIC ${support_sources})
distmap_compile_by_folder(distmap_test_support)
target_include_directories(distmap_test_support PUBLIC .)
target_link_libraries(distmap_test_support PUBLIC distmap_kit Boost::unit_test_framework)

# Each folder of *_test.cpp files is one test executable.
file(GLOB test_sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" "*/*_test.cpp")
list(TRANSFORM test_sources REPLACE "/.*" "" OUTPUT_VARIABLE topics)
list(REMOVE_DUPLICATES topics)
add_custom_target(library-tests)
foreach(topic IN LISTS topics)
  distmap_add_tests(${topic} "${CMAKE_CURRENT_SOURCE_DIR}/${topic}")
  # These start no other program of ours, so an emulator can run them.
  if(NOT topic MATCHES "^(cli|kit)$")
    add_dependencies(library-tests test-${topic})
    set_tests_properties(${topic} PROPERTIES LABELS library)
  endif()
endforeach()
add_dependencies(test-cli distmap-command)

# For `make check-portable`, which compares what it prints between compilers and processors.
add_executable(fingerprint portable/fingerprint.cpp)
target_link_libraries(fingerprint PRIVATE distmap_kit)

# `make test` makes the virtual environment.
add_test(NAME peers WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" COMMAND sh -c
  "[ -f build/venv/installed.txt ] || exit 77; exec build/venv/bin/python common/tests/peers/formats.py \"$0\""
  $<TARGET_FILE:distmap-command>)
set_tests_properties(peers PROPERTIES SKIP_RETURN_CODE 77)

find_program(DISTMAP_PYTHON python3 HINTS /usr/bin)
if(DISTMAP_PYTHON)
  add_test(NAME scripts WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" COMMAND "${DISTMAP_PYTHON}"
    -m unittest discover -s common/tests/scripts -p "*_test.py")
endif()

include(../cmake/examples.cmake)
distmap_add_examples("${PROJECT_SOURCE_DIR}/doc/cuts.md")
distmap_add_examples("${PROJECT_SOURCE_DIR}/doc/library.md")
distmap_add_examples("${PROJECT_SOURCE_DIR}/doc/paths.md")
