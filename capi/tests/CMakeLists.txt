add_executable(api_test api_test.c)
target_link_libraries(api_test braidlab::braidlab m)
add_test(NAME api_test COMMAND api_test)
