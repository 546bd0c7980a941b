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
  add_dependencies(${name} spandb)
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES TIMEOUT 600 ENVIRONMENT OPENBLAS_NUM_THREADS=1)
endforeach()
