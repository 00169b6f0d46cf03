cmake_minimum_required(VERSION 3.22)
# The only place that states the version. docs/contributing.md says when it moves.
project(FrustumLab VERSION 0.4.0 LANGUAGES C CXX)

option(FRUSTUM_TESTS "Build the tests (needs GoogleTest)" OFF)
option(FRUSTUM_WERROR "Treat compiler warnings as errors" OFF)
option(FRUSTUM_BATCHES "Compile the files of a folder together, which is several times faster" ON)
option(FRUSTUM_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(FRUSTUM_FUZZ "Build the fuzz targets with libFuzzer (needs Clang, the tests and the sanitizers)" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(EMSCRIPTEN)
  add_compile_options(-O2 -fwasm-exceptions
    "$<$<COMPILE_LANGUAGE:CXX>:-include${PROJECT_SOURCE_DIR}/app/platform/web/stand_ins/bit_cast.h>")
  add_link_options(-fwasm-exceptions)
endif()

if(MSVC)
  add_compile_options(/bigobj) # A batch of files can have more sections than the usual format holds.
endif()

if(FRUSTUM_TESTS)
  enable_testing()
endif()

add_subdirectory(third_party)
add_subdirectory(app)
if(NOT EMSCRIPTEN)
  include(assets/package.cmake)
endif()
