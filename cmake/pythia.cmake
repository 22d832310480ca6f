# Defines the target pythia8, from the user's Pythia if it fits and else from the pinned source.
set(PYTHIA_VERSION 8.318)
find_program(PYTHIA8_CONFIG pythia8-config)

function(ask_pythia option variable)
  execute_process(COMMAND "${PYTHIA8_CONFIG}" ${option} OUTPUT_VARIABLE answer
                  OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  set(${variable} "${answer}" PARENT_SCOPE)
endfunction()

set(PYTHIA_IS_OURS ON)
if(PYTHIA8_CONFIG)
  ask_pythia(--includedir PYTHIA_INCLUDE)
  ask_pythia(--libdir PYTHIA_LIB)
  ask_pythia(--datadir data)
  set(PYTHIA_XMLDOC "${data}/xmldoc")
  if(EXISTS "${PYTHIA_INCLUDE}/Pythia8/Pythia.h")
    file(STRINGS "${PYTHIA_INCLUDE}/Pythia8/Pythia.h" fitting_version
         REGEX "define PYTHIA_VERSION ${PYTHIA_VERSION}")
  endif()
  if(fitting_version AND EXISTS "${PYTHIA_LIB}/libpythia8.so" AND EXISTS "${PYTHIA_XMLDOC}/Index.xml")
    set(PYTHIA_IS_OURS OFF)
  else()
    message(NOTICE "swing: ${PYTHIA8_CONFIG} is not a shared Pythia ${PYTHIA_VERSION}; using our own")
  endif()
endif()

if(PYTHIA_IS_OURS)
  execute_process(COMMAND "${CMAKE_COMMAND}" -E env "CXX=${CMAKE_CXX_COMPILER}"
                          "${PROJECT_SOURCE_DIR}/scripts/get-pythia.sh"
                  OUTPUT_VARIABLE PYTHIA_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE RESULT_VARIABLE failed)
  if(failed)
    message(FATAL_ERROR "Pythia was not built; see above. Running again goes on from there.")
  endif()
  set(PYTHIA_INCLUDE "${PYTHIA_ROOT}/include")
  set(PYTHIA_LIB "${PYTHIA_ROOT}/lib/pythia8/${PYTHIA_VERSION}")
  set(PYTHIA_XMLDOC "${PYTHIA_ROOT}/share/Pythia8/xmldoc")
endif()
# A cleared cache then means a new build of Pythia, not a failed link.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${PYTHIA_LIB}/libpythia8.so")

find_package(Threads REQUIRED)
add_library(pythia8 SHARED IMPORTED)
set_target_properties(pythia8 PROPERTIES IMPORTED_LOCATION "${PYTHIA_LIB}/libpythia8.so"
                      INTERFACE_INCLUDE_DIRECTORIES "${PYTHIA_INCLUDE}"
                      INTERFACE_LINK_LIBRARIES "Threads::Threads;${CMAKE_DL_LIBS}")
