// One long Pythia loop, with nothing of ours in it, that prints its results as JSON.
//
//     plain_loop CARD EVENTS [SEED BLOCK_EVENTS]
//
// With a seed, it takes the random numbers that the blocks of a run with that seed take, and so
// makes the same events; but it stays one loop, and its statistics are never reset.
#include <Pythia8/HeavyIons.h>
#include <Random123/philox.h>

#include <iomanip>
#include <utility>

namespace {

void takeStreamOfBlock(Pythia8::Rndm &random, uint64_t seed, uint64_t block)
{
    random.init(Pythia8::Rndm::DEFAULTSEED);
    Pythia8::RndmState state = random.getState();
    for (uint64_t i = 0; i < std::size(state.u); i++) {
        const philox2x64_ctr_t counter = {{block, i}};
        const philox2x64_key_t key = {{seed}};
        state.u[i] = std::ldexp(philox2x64(counter, key).v[0] >> 16U, -48);
    }
    random.setState(state);
}

struct Results {
    std::ostringstream running; // the cross section and its error after each event
    std::map<int, long> processes;
    double weights = 0.0, squares = 0.0, lastWeight = 0.0;

    void add(const Pythia8::Info &info)
    {
        running << (processes.empty() ? "[" : ",[") << info.sigmaGen() << ',' << info.sigmaErr()
                << ']';
        processes[info.isLHA() ? info.codeSub() : info.code()]++;
        lastWeight = info.weight();
        weights += info.weight();
        squares += info.weight() * info.weight();
    }
};

} // namespace

int main(int count, char **arguments)
{
    std::ostream out(std::cout.rdbuf(std::cerr.rdbuf()));
    Pythia8::Pythia pythia("", false);
    pythia.readString("Print:quiet = on");
    if (count < 3 || !pythia.readFile(arguments[1]) || !pythia.init())
        return 2;
    const long events = std::stol(arguments[2]), block = count > 4 ? std::stol(arguments[4]) : 0;

    Results results;
    results.running << std::setprecision(15);
    for (long made = 0, begun = -1; made < events && !pythia.info.atEndOfFile();) {
        if (block > 0 && made / block > begun)
            takeStreamOfBlock(pythia.rndm, std::stoul(arguments[3]), ++begun);
        if (pythia.next()) {
            results.add(pythia.info);
            made++;
        }
    }

    out << std::setprecision(15) << "{\"running\": [" << results.running.str()
        << "], \"sum_weights\": " << results.weights
        << ", \"sum_squared_weights\": " << results.squares
        << ", \"last_weight\": " << results.lastWeight << ", \"trials\": " << pythia.info.nTried()
        << ", \"processes\": {";
    const char *separator = "";
    for (const auto &[code, made] : results.processes)
        out << std::exchange(separator, ",") << '"' << code << "\": " << made;
    out << "}}" << std::endl;
    return 0;
}
