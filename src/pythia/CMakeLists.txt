add_library(pythia8swing SHARED configuration.cpp decays.cpp evolution.cpp internals.cpp mend.cpp
            plugin.cpp record.cpp shower.cpp swing_settings.cpp tunes.cpp user_keys.cpp vertices.cpp)
target_link_libraries(pythia8swing PUBLIC swing pythia8)
target_precompile_headers(pythia8swing PRIVATE <Pythia8/Pythia.h>)
# Angantyr can outlive the plugin object while it still holds hooks whose code is in here.
target_link_options(pythia8swing PRIVATE LINKER:-z,nodelete)
target_include_directories(pythia8swing PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)

find_path(HEPMC3_INCLUDE_DIR HepMC3/GenEvent.h REQUIRED)
find_library(HEPMC3_LIBRARY HepMC3 REQUIRED)
add_library(generator STATIC generator.cpp generator_hepmc.cpp generator_settings.cpp internals.cpp)
target_include_directories(generator SYSTEM PRIVATE "${HEPMC3_INCLUDE_DIR}" "${RANDOM123_INCLUDE_DIR}")
target_link_libraries(generator PUBLIC pythia8swing PRIVATE "${HEPMC3_LIBRARY}")
target_precompile_headers(generator PRIVATE <Pythia8/Pythia.h>)
