function(add_example source library expected)
  get_filename_component(name "${source}" NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE ${library} m)
  add_test(NAME example_${name} COMMAND ${name})
  set_tests_properties(example_${name} PROPERTIES PASS_REGULAR_EXPRESSION "${expected}"
                       ENVIRONMENT "LD_LIBRARY_PATH=${CMAKE_LIBRARY_OUTPUT_DIRECTORY}")
endfunction()

add_example(few_dipoles.c swing "parton 0 ends up joined to parton 3")
add_example(own_shower.c swing "40 emissions and [1-9][0-9]* swings")
if(SWING_WITH_PYTHIA)
  add_example(with_pythia.cpp pythia8 "swings +[1-9][0-9]+ .*charged particles per event: (19|20|21)\\.")
endif()
