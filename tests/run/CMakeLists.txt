# Pythia alone, to compare runs with.
add_compile_options(-O1 -g0)
add_executable(plain_loop plain_loop.cpp)
target_include_directories(plain_loop SYSTEM PRIVATE "${RANDOM123_INCLUDE_DIR}")
target_link_libraries(plain_loop PRIVATE pythia8)

add_library(veto_hook MODULE veto_hook.cpp)
target_link_libraries(veto_hook PRIVATE pythia8)

# In a folder of its own, so that other tests see a Pythia without LHAPDF.
add_library(pythia8lhapdf6 MODULE mock_lhapdf.cpp)
target_link_libraries(pythia8lhapdf6 PRIVATE pythia8)
set_target_properties(pythia8lhapdf6 PROPERTIES LIBRARY_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/lhapdf")
