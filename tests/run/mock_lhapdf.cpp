// Stands in for Pythia's interface to LHAPDF. A set's file holds one number: the size of its gluon.
#include <Pythia8/PartonDistributions.h>
#include <Pythia8/Plugins.h>

using namespace Pythia8;

struct LHAPDF6 : PDF {
    LHAPDF6(Pythia * /*pythia*/, Settings * /*settings*/, Logger * /*logger*/) {}

    bool init(int /*beam*/, std::string set, int /*member*/, Logger * /*logger*/) override
    {
        const char *folder = std::getenv("LHAPDF_DATA_PATH"); // NOLINT(concurrency-mt-unsafe)
        return folder != nullptr &&
               std::ifstream(std::string(folder) + "/" + set + "/" + set + "_0000.dat") >> size;
    }

    void xfUpdate(int /*id*/, double x, double /*q2*/) override
    {
        xg = size * std::pow(1.0 - x, 5);
        xu = xd = std::sqrt(x) * std::pow(1.0 - x, 3);
        idSav = 9; // all flavours are up to date
    }

    double size = 0.0;
};

#pragma GCC visibility push(default)
// NOLINTBEGIN: the code in Pythia's macros is not ours
PYTHIA8_PLUGIN_CLASS(PDF, LHAPDF6, false, false, false)
PYTHIA8_PLUGIN_VERSIONS(PYTHIA_VERSION_INTEGER)
// NOLINTEND
#pragma GCC visibility pop
