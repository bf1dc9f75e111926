panum_add_program(bench_eyes main.cpp)
target_link_libraries(bench_eyes PRIVATE panum)
