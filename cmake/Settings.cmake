# Compiler settings for this project's own targets.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

if(EMSCRIPTEN)
  add_compile_options(-fexceptions $<$<BOOL:${PANUM_WASM_SIMD}>:-msimd128>)
  add_link_options(-fexceptions -sALLOW_MEMORY_GROWTH=1)
  # Debian's Emscripten finds its JavaScript optimiser only through NODE_PATH.
  set(CMAKE_CXX_LINKER_LAUNCHER "${CMAKE_COMMAND}" -E env NODE_PATH=/usr/share/nodejs)
  # Emscripten 3.1.6 mistakes Node's fetch for a browser's.
  set(PANUM_NODE node --no-experimental-fetch)
else()
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
endif()

function(panum_target_settings target)
  # Without contraction, scalar arithmetic rounds alike on every processor.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -ffp-contract=off -fno-math-errno
                                           $<$<BOOL:${PANUM_STRICT}>:-Werror>)
endfunction()

# A console program, which runs under Node when built as WebAssembly.
function(panum_add_program target)
  add_executable(${target} ${ARGN})
  panum_target_settings(${target})
  if(EMSCRIPTEN)
    # Above -O1 the link spends half a minute on size, which only the viewer needs.
    target_link_options(${target} PRIVATE -O1 -sEXIT_RUNTIME=1 -sNODERAWFS=1)
  endif()
endfunction()
