distmap_add_program(three-point-search "${CMAKE_CURRENT_SOURCE_DIR}/three-point-search")
distmap_add_program(overview "${CMAKE_CURRENT_SOURCE_DIR}/overview")
distmap_add_program(playground "${CMAKE_CURRENT_SOURCE_DIR}/playground")

if(DISTMAP_BENCHMARK)
  add_subdirectory(benchmark)
endif()
