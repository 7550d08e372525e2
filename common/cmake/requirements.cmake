# For a build of common/ alone, which is what pip starts. Names all that is missing in one message.
set(missing "")
set(debian_packages "")
macro(distmap_needs found what debian_package)
  if(NOT ${found})
    string(APPEND missing "  ${what}\n")
    string(APPEND debian_packages " ${debian_package}")
  endif()
endmacro()

include(CheckLanguage)
check_language(CXX)
distmap_needs(CMAKE_CXX_COMPILER "a C++20 compiler: GCC 12, Clang 14 or later" g++)
if(CMAKE_CXX_COMPILER)
  enable_language(CXX)
endif()

find_package(PkgConfig QUIET)
distmap_needs(PKG_CONFIG_FOUND pkg-config pkg-config)
if(PKG_CONFIG_FOUND)
  pkg_check_modules(highway_probe QUIET libhwy>=1.0)
endif()
distmap_needs(highway_probe_FOUND "Highway 1.0 or later, with its headers" libhwy-dev)

find_package(fmt QUIET)
distmap_needs(fmt_FOUND "fmt, with its headers" libfmt-dev)

if(SKBUILD)
  find_package(Python QUIET COMPONENTS Interpreter Development.Module)
  distmap_needs(Python_Development.Module_FOUND "the headers of Python" python3-dev)
endif()

if(missing)
  message(FATAL_ERROR "distmap is compiled as it is installed, and these were not found:\n${missing}"
    "On Debian or Ubuntu, run this and try again:\n  sudo apt-get install${debian_packages}\n")
endif()
