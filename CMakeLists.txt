cmake_minimum_required(VERSION 3.18)
project(mmrs VERSION 0.1.0 LANGUAGES C DESCRIPTION "Fast computation in the Monster group")

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

find_program(MMRS_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" REQUIRED)
find_program(MMRS_RUSTC rustc HINTS "$ENV{HOME}/.cargo/bin" REQUIRED)
set(MMRS_CARGO_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Where cargo builds")
string(COMPARE EQUAL "${PROJECT_SOURCE_DIR}" "${CMAKE_SOURCE_DIR}" top_level)
option(MMRS_INSTALL "Install mmrs with this project" ${top_level})

# The system libraries that Rust's own needs differ between platforms, so ask the compiler.
file(WRITE "${PROJECT_BINARY_DIR}/probe.rs" "")
set(probe_flags --crate-type staticlib --print native-static-libs --color never)
if(NOT "$ENV{CARGO_BUILD_TARGET}" STREQUAL "")
  list(APPEND probe_flags --target "$ENV{CARGO_BUILD_TARGET}")
endif()
execute_process(
  COMMAND "${MMRS_RUSTC}" ${probe_flags} probe.rs
  WORKING_DIRECTORY "${PROJECT_BINARY_DIR}"
  ERROR_VARIABLE rustc_notes)
file(REMOVE "${PROJECT_BINARY_DIR}/probe.rs" "${PROJECT_BINARY_DIR}/libprobe.a")
if(NOT rustc_notes MATCHES "native-static-libs: ([^\n]*)")
  message(FATAL_ERROR "${MMRS_RUSTC} does not work: ${rustc_notes}")
endif()
# There is no libgcc_s for `cc -static`, and cc adds the right unwinder by itself.
string(REPLACE "-lgcc_s " "" system_flags "${CMAKE_MATCH_1}")
separate_arguments(system_libraries UNIX_COMMAND "${system_flags}")

# The static library. It is optimised whatever the build type, and cargo knows when it is stale.
set(archive "${PROJECT_BINARY_DIR}/libmmrs.a")
add_custom_target(mmrs_cargo ALL
  COMMAND "${CMAKE_COMMAND}" "-DCARGO=${MMRS_CARGO}" "-DTARGET_DIR=${MMRS_CARGO_TARGET_DIR}"
    "-DARCHIVE=${archive}" -P cmake/cargo.cmake
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  BYPRODUCTS "${archive}"
  USES_TERMINAL VERBATIM)
add_library(mmrs::mmrs_static STATIC IMPORTED GLOBAL)
set_target_properties(mmrs::mmrs_static PROPERTIES
  IMPORTED_LOCATION "${archive}"
  INTERFACE_INCLUDE_DIRECTORIES "${PROJECT_SOURCE_DIR}/include"
  INTERFACE_LINK_LIBRARIES "${system_libraries}")
add_dependencies(mmrs::mmrs_static mmrs_cargo)

# Cargo's shared library has no SONAME, so this one is linked from the archive. It takes in and
# exports the functions that the header declares.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS include/mmrs.h)
file(STRINGS include/mmrs.h declarations REGEX "^[a-z].*[ *]mm_[a-z0-9_]+\\(")
string(REGEX MATCHALL "mm_[a-z0-9_]+\\(" functions "${declarations}")
list(TRANSFORM functions REPLACE "\\(" "")
file(CONFIGURE OUTPUT shared.c CONTENT "#include \"mmrs.h\"\n")
add_library(mmrs SHARED "${PROJECT_BINARY_DIR}/shared.c")
add_library(mmrs::mmrs ALIAS mmrs)
set_target_properties(mmrs PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(mmrs INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
target_link_libraries(mmrs PRIVATE mmrs::mmrs_static)
if(APPLE)
  list(TRANSFORM functions PREPEND "LINKER:-u,_")
  target_link_options(mmrs PRIVATE ${functions} "LINKER:-exported_symbol,_mm_*,-dead_strip")
else()
  list(TRANSFORM functions PREPEND "LINKER:--undefined=")
  target_link_options(mmrs PRIVATE ${functions} "LINKER:--gc-sections,--strip-debug"
    "LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/exports.map")
endif()

if(MMRS_INSTALL)
  install(TARGETS mmrs EXPORT mmrsTargets INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
  install(FILES "${archive}" TYPE LIB)
  install(FILES include/mmrs.h TYPE INCLUDE)

  set(config_dir "${CMAKE_INSTALL_LIBDIR}/cmake/mmrs")
  configure_package_config_file(cmake/mmrsConfig.cmake.in mmrsConfig.cmake
    INSTALL_DESTINATION "${config_dir}"
    PATH_VARS CMAKE_INSTALL_LIBDIR CMAKE_INSTALL_INCLUDEDIR)
  write_basic_package_version_file(mmrsConfigVersion.cmake COMPATIBILITY SameMajorVersion)
  install(EXPORT mmrsTargets NAMESPACE mmrs:: DESTINATION "${config_dir}")
  install(FILES "${PROJECT_BINARY_DIR}/mmrsConfig.cmake"
    "${PROJECT_BINARY_DIR}/mmrsConfigVersion.cmake" DESTINATION "${config_dir}")

  # Paths are relative to the .pc file, so that the prefix can move.
  set(pc_dir "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig")
  file(RELATIVE_PATH pc_to_include "${pc_dir}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
  configure_file(cmake/mmrs.pc.in mmrs.pc @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/mmrs.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endif()
