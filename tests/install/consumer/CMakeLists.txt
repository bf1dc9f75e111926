# An outside project that uses Panum: installed, or fetched if PANUM_GIT_URL is given.
cmake_minimum_required(VERSION 3.25)
project(Consumer LANGUAGES CXX)

if(PANUM_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(Panum GIT_REPOSITORY "${PANUM_GIT_URL}" GIT_TAG main)
  FetchContent_MakeAvailable(Panum)
else()
  find_package(Panum 1.0 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE Panum::panum)
