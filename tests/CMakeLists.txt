# Every tests/**/test_NAME.c is one cmocka program and one CTest test, both called FOLDER_NAME.
file(GLOB SUPPORT CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC EXCLUDE_FROM_ALL ${SUPPORT})
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC spandb_core PkgConfig::CMOCKA)
target_compile_definitions(test_support PUBLIC
  SPANDB_PROGRAM="$<TARGET_FILE:spandb>" SPANDB_SOURCE="${PROJECT_SOURCE_DIR}")
target_compile_options(test_support PUBLIC -O1)

file(GLOB_RECURSE TESTS CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.c)
foreach(source IN LISTS TESTS)
  string(REGEX REPLACE "(test_|\\.c$)" "" name ${source})
  string(REPLACE "/" "_" name ${name})
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE test_support)
  add_dependencies(${name} spandb spandb_probe)
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES TIMEOUT 600 ENVIRONMENT OPENBLAS_NUM_THREADS=1)
endforeach()

# spandb with one more kind, which misbehaves on request.
add_executable(spandb_probe probe/main.c)
target_link_libraries(spandb_probe PRIVATE test_support)
set_target_properties(spandb_probe PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# The longest start first.
set_tests_properties(faults_injected docs_manual faults_kills PROPERTIES COST 100)

# The fault tests stand between the program and its arena.
target_link_options(faults_injected PRIVATE -Wl,--wrap=arena_alloc)
target_sources(faults_injected PRIVATE faults/injection.c)

# Compiled here so that they are kept in step and linted; tests/fuzz/run.sh links them with libFuzzer.
file(GLOB FUZZ_TARGETS CONFIGURE_DEPENDS fuzz/*.c)
add_library(fuzz_targets OBJECT ${FUZZ_TARGETS})
target_link_libraries(fuzz_targets PRIVATE spandb_core)

add_executable(sqlite_floor bench/sqlite_floor.c)
target_link_libraries(sqlite_floor PRIVATE PkgConfig::LIBRARIES)
target_link_options(sqlite_floor PRIVATE -Wl,--as-needed)
