# Defines the target pythia8, and PYTHIA_CHOSEN with its version. It is the user's Pythia, unless
# PYTHIA_VERSION asks for another or there is none; then it is built from the pinned source.
include("${CMAKE_CURRENT_LIST_DIR}/pythia_source.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/pythia_abi.cmake")
set(PYTHIA_VERSION "" CACHE STRING "The version of Pythia; if empty, that of pythia8-config")
set(PYTHIA8_CONFIG "" CACHE FILEPATH "The pythia8-config to use instead of the one in PATH")
list(GET PYTHIA_VERSIONS -1 newest)
list(JOIN PYTHIA_VERSIONS ", " supported)

# PATH is asked each time, since a shell may have set up another Pythia. A shell with none, as under
# sudo, keeps the last one.
function(find_pythia_config variable)
  find_program(config_in_path pythia8-config)
  if(config_in_path OR NOT EXISTS "${LAST_PYTHIA8_CONFIG}")
    set(LAST_PYTHIA8_CONFIG "${config_in_path}" CACHE INTERNAL "")
  endif()
  unset(config_in_path CACHE)
  if(PYTHIA8_CONFIG)
    set(${variable} "${PYTHIA8_CONFIG}" PARENT_SCOPE)
  else()
    set(${variable} "${LAST_PYTHIA8_CONFIG}" PARENT_SCOPE)
  endif()
endfunction()

# An installation that was moved, as to CVMFS, still names the folders in which it was built.
function(ask_pythia config option usual variable)
  execute_process(COMMAND "${config}" ${option} OUTPUT_VARIABLE answer
                  OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  if(NOT IS_DIRECTORY "${answer}")
    get_filename_component(script "${config}" REALPATH)
    get_filename_component(answer "${script}/../../${usual}" ABSOLUTE)
  endif()
  set(${variable} "${answer}" PARENT_SCOPE)
endfunction()

function(version_in_headers include variable)
  set(line "")
  if(EXISTS "${include}/Pythia8/Pythia.h")
    file(STRINGS "${include}/Pythia8/Pythia.h" line REGEX "define PYTHIA_VERSION ")
  endif()
  string(REGEX MATCH "[0-9]+\\.[0-9]+" version "${line}")
  set(${variable} "${version}" PARENT_SCOPE)
endfunction()

if(NOT PYTHIA_VERSION STREQUAL "" AND NOT PYTHIA_VERSION IN_LIST PYTHIA_VERSIONS)
  set(asked "${PYTHIA_VERSION}")
  set(PYTHIA_VERSION "${LAST_PYTHIA_VERSION}" CACHE STRING "" FORCE) # or the next make fails too
  message(FATAL_ERROR "PYTHIA_VERSION: swing does not work with Pythia ${asked}. Choose one of ${supported}.")
endif()
set(LAST_PYTHIA_VERSION "${PYTHIA_VERSION}" CACHE INTERNAL "")

set(PYTHIA_CHOSEN "${PYTHIA_VERSION}")
set(PYTHIA_IS_OURS ON)
find_pythia_config(config)
if(config)
  ask_pythia("${config}" --includedir include PYTHIA_INCLUDE)
  ask_pythia("${config}" --libdir lib PYTHIA_LIB)
  ask_pythia("${config}" --datadir share/Pythia8 data)
  set(PYTHIA_XMLDOC "${data}/xmldoc")
  version_in_headers("${PYTHIA_INCLUDE}" users_version)
  if(NOT PYTHIA_CHOSEN)
    set(cure "Put the pythia8-config of one of these first in PATH, or let swing build its own with 'make PYTHIA_VERSION=${newest}'.")
    if(NOT users_version)
      message(FATAL_ERROR "${config} leads to no Pythia: ${PYTHIA_INCLUDE}/Pythia8/Pythia.h is missing. "
                          "swing works with ${supported}. ${cure}")
    elseif(NOT users_version IN_LIST PYTHIA_VERSIONS)
      message(FATAL_ERROR "${config} names Pythia ${users_version}, but swing works only with ${supported}. ${cure}")
    endif()
    set(PYTHIA_CHOSEN "${users_version}")
  endif()
  if(PYTHIA_CHOSEN STREQUAL users_version)
    if(EXISTS "${PYTHIA_LIB}/libpythia8.so" AND EXISTS "${PYTHIA_XMLDOC}/Index.xml")
      set(PYTHIA_IS_OURS OFF)
    else()
      message(NOTICE "swing: the Pythia of ${config} lacks libpythia8.so or its xmldoc, so swing builds its own")
    endif()
  endif()
elseif(NOT PYTHIA_CHOSEN)
  set(PYTHIA_CHOSEN "${newest}")
endif()

if(PYTHIA_IS_OURS)
  execute_process(COMMAND "${CMAKE_COMMAND}" -E env "CXX=${CMAKE_CXX_COMPILER}" "CMAKE=${CMAKE_COMMAND}"
                          "${PROJECT_SOURCE_DIR}/scripts/get-pythia.sh" "${PYTHIA_CHOSEN}"
                  OUTPUT_VARIABLE PYTHIA_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE RESULT_VARIABLE failed)
  if(failed)
    message(FATAL_ERROR "Pythia was not built; see above. Running again goes on from there.")
  endif()
  set(PYTHIA_INCLUDE "${PYTHIA_ROOT}/include")
  set(PYTHIA_LIB "${PYTHIA_ROOT}/lib/pythia8/${PYTHIA_CHOSEN}")
  set(PYTHIA_XMLDOC "${PYTHIA_ROOT}/share/Pythia8/xmldoc")
endif()
message(NOTICE "swing: using Pythia ${PYTHIA_CHOSEN} in ${PYTHIA_LIB}")
# A cleared cache then means a new build of Pythia, not a failed link.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${PYTHIA_LIB}/libpythia8.so")

find_package(Threads REQUIRED)
add_library(pythia8 SHARED IMPORTED)
set_target_properties(pythia8 PROPERTIES IMPORTED_LOCATION "${PYTHIA_LIB}/libpythia8.so"
                      INTERFACE_INCLUDE_DIRECTORIES "${PYTHIA_INCLUDE}"
                      INTERFACE_LINK_LIBRARIES "Threads::Threads;${CMAKE_DL_LIBS}")
follow_string_abi(pythia8 "${PYTHIA_LIB}/libpythia8.so" has_old_strings)
