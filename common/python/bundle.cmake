# Run on installing into a wheel. Copies Highway, fmt and the OpenMP runtime beside the module `built`, so that
# the wheel needs only the C and C++ runtimes. Each copy gets a name of its own: under the usual name it would be
# handed to any other package in the process that asks for another version.
set(package "$ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/distmap")
cmake_path(GET built FILENAME module)
file(GET_RUNTIME_DEPENDENCIES MODULES "${built}" RESOLVED_DEPENDENCIES_VAR libraries
  PRE_INCLUDE_REGEXES "^lib(hwy|fmt|gomp|omp)[.]" PRE_EXCLUDE_REGEXES ".")

function(patch)
  execute_process(COMMAND "${patchelf}" ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

file(MAKE_DIRECTORY "${package}/_libraries")
foreach(library IN LISTS libraries)
  cmake_path(GET library FILENAME name)
  string(REGEX REPLACE "[.]so" "-distmap.so" own_name "${name}")
  set(copy "${package}/_libraries/${own_name}")
  file(COPY_FILE "${library}" "${copy}")
  file(CHMOD "${copy}" PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
  patch(--set-soname "${own_name}" "${copy}")
  patch(--replace-needed "${name}" "${own_name}" "${package}/${module}")
endforeach()
patch(--set-rpath "$ORIGIN/_libraries" "${package}/${module}")
