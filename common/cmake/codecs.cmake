# The libraries behind files/. Nothing else needs them.
find_package(EXPAT REQUIRED)
find_package(JPEG REQUIRED)
find_package(PNG REQUIRED)
find_package(TIFF 4.5 REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(isal REQUIRED IMPORTED_TARGET libisal)
# Debian's CMake package for NIfTI names files that it does not install.
find_path(NIFTI_INCLUDE_DIR nifti2_io.h PATH_SUFFIXES nifti REQUIRED)
find_library(NIFTI_LIBRARY nifti2 REQUIRED)

target_include_directories(distmap_codecs SYSTEM INTERFACE "${NIFTI_INCLUDE_DIR}")
target_link_libraries(distmap_codecs INTERFACE EXPAT::EXPAT JPEG::JPEG PNG::PNG TIFF::TIFF ZLIB::ZLIB PkgConfig::isal
  "${NIFTI_LIBRARY}")
