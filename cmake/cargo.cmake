# Run with -P in the source folder: builds the static library with CARGO in TARGET_DIR, and copies it
# to ARCHIVE. Cargo is asked where it is, since that depends on CARGO_BUILD_TARGET and its like.
execute_process(
  COMMAND "${CARGO}" build --release --locked --lib --target-dir "${TARGET_DIR}"
    --message-format=json-render-diagnostics
  OUTPUT_VARIABLE messages
  RESULT_VARIABLE status)
if(NOT status EQUAL 0 OR NOT messages MATCHES "\"([^\"]*/libmmrs\\.a)\"")
  message(FATAL_ERROR "${CARGO} did not build libmmrs.a")
endif()
configure_file("${CMAKE_MATCH_1}" "${ARCHIVE}" COPYONLY)
