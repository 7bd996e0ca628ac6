add_executable(ftbe ftbe.c)
target_link_libraries(ftbe braidlab::braidlab m)
add_test(NAME example_ftbe COMMAND ftbe)
set_tests_properties(example_ftbe PROPERTIES PASS_REGULAR_EXPRESSION "400 crossings, FTBE 1\\.7700")
