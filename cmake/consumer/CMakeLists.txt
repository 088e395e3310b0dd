# A project that uses mmrs in each of the three ways. scripts/install-test.sh builds a copy of it.
cmake_minimum_required(VERSION 3.18)
project(consumer LANGUAGES C)

if(MMRS_FOLDER)
  add_subdirectory("${MMRS_FOLDER}" mmrs)
elseif(MMRS_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(mmrs GIT_REPOSITORY "${MMRS_GIT_URL}" GIT_TAG main)
  FetchContent_MakeAvailable(mmrs)
else()
  find_package(mmrs 0.1 REQUIRED)
endif()

add_executable(shared demo.c)
target_link_libraries(shared mmrs::mmrs)
add_executable(static demo.c)
target_link_libraries(static mmrs::mmrs_static)
