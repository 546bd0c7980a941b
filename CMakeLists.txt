cmake_minimum_required(VERSION 3.18)
project(spandb VERSION 1.0.0 DESCRIPTION "Design-study database for bridge engineers" LANGUAGES C)

option(SPANDB_WERROR "Treat compiler warnings in src/ as errors" OFF)
option(SPANDB_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(SPANDB_TESTS "Build the tests, where cmocka is installed" ON)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_definitions(_GNU_SOURCE)
add_compile_options(-fno-math-errno -fno-trapping-math)
if(SPANDB_SANITIZE)
  add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()

set(SPANDB_WARNINGS -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wstrict-prototypes
    -Wmissing-prototypes -Wvla -Wformat=2 -Wno-format-nonliteral -Wundef -Wwrite-strings
    $<$<BOOL:${SPANDB_WERROR}>:-Werror>)

find_package(PkgConfig REQUIRED)
pkg_check_modules(LIBRARIES REQUIRED IMPORTED_TARGET sqlite3>=3.37 openblas lapacke zlib nettle nlopt fftw3)

# The schema, the named queries and the examples are built into the program.
file(GLOB EMBEDDED CONFIGURE_DEPENDS schema/*.sql schema/migrations/*.sql queries/*.sql examples/*.sql)
add_custom_command(OUTPUT embedded_files.c
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
  DEPENDS ${EMBEDDED} cmake/embed.cmake VERBATIM)

file(GLOB_RECURSE SOURCES CONFIGURE_DEPENDS src/*.c src/*.h)
list(FILTER SOURCES EXCLUDE REGEX "src/cli/main\\.c$")
add_custom_command(OUTPUT version.c
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DVERSION=${PROJECT_VERSION}
          -P ${PROJECT_SOURCE_DIR}/cmake/version.cmake
  DEPENDS ${SOURCES} CMakeLists.txt cmake/version.cmake VERBATIM)

add_library(spandb_core STATIC ${SOURCES} embedded_files.c version.c)
target_include_directories(spandb_core PUBLIC src)
target_link_libraries(spandb_core PUBLIC PkgConfig::LIBRARIES m)
target_compile_options(spandb_core PRIVATE ${SPANDB_WARNINGS})

add_executable(spandb src/cli/main.c)
target_link_libraries(spandb PRIVATE spandb_core)
target_compile_options(spandb PRIVATE ${SPANDB_WARNINGS})

include(cmake/install.cmake)

if(SPANDB_TESTS)
  pkg_check_modules(CMOCKA IMPORTED_TARGET cmocka)
  if(CMOCKA_FOUND)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()
