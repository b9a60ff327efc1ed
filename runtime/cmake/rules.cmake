# What CMake would overwrite if the toolchain file set it.
list(JOIN WASMCRT_COMMAND "\" \"" WASMCRT_WORDS)
foreach(language C CXX)
  set(CMAKE_EXECUTABLE_SUFFIX_${language} .wasm)
  set(CMAKE_${language}_ARCHIVE_CREATE "\"${WASMCRT_WORDS}\" ar qc <TARGET> <OBJECTS>")
  set(CMAKE_${language}_ARCHIVE_APPEND "\"${WASMCRT_WORDS}\" ar q <TARGET> <OBJECTS>")
  set(CMAKE_${language}_ARCHIVE_FINISH "")
endforeach()
