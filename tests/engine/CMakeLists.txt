# One Catch2 program per folder: test_core, test_geometry and so on.

FetchContent_MakeAvailable(catch2)
add_library(panum_catch2 STATIC "${catch2_SOURCE_DIR}/extras/catch_amalgamated.cpp")
target_include_directories(panum_catch2 SYSTEM PUBLIC "${catch2_SOURCE_DIR}/extras")
target_compile_definitions(panum_catch2 PUBLIC $<$<BOOL:${EMSCRIPTEN}>:CATCH_CONFIG_NO_POSIX_SIGNALS>)
target_compile_options(panum_catch2 PRIVATE -O0)

file(GLOB folders CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *)
foreach(folder IN LISTS folders)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(NOT sources)
    continue()
  endif()
  panum_add_program(test_${folder} ${sources})
  target_link_libraries(test_${folder} PRIVATE panum panum_catch2 panum_highway)
  target_include_directories(test_${folder} PRIVATE .)
  # The time is in the engine; optimising the tests themselves costs more than it saves.
  target_compile_options(test_${folder} PRIVATE -Og)
  target_link_options(test_${folder} PRIVATE -O1)
  add_test(
    NAME ${folder}
    COMMAND ${PANUM_NODE} $<TARGET_FILE:test_${folder}>
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
endforeach()

# The outside project of the install tests, built here too so that the linters see it.
panum_add_program(consumer ../install/consumer/main.cpp)
target_link_libraries(consumer PRIVATE panum)
set_target_properties(consumer PROPERTIES EXCLUDE_FROM_ALL ON)
