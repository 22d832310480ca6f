// Pythia's final-state shower, driven one dipole end at a time.
//
// SimpleTimeShower tries every end at every step, which is hopeless for a heavy-ion event. Here
// each end keeps its trial in a queue, and Pythia only ever sees the few that a step touches.
#pragma once

#include <Pythia8/SimpleTimeShower.h>
#include <swing/swing.h>

#include <array>
#include <functional>
#include <memory>
#include <queue>
#include <vector>

namespace swing {

// A particle keeps its number while its place in the event record moves on.
using ParticleId = int;
constexpr ParticleId noParticle = -1;

struct Emission {
    ParticleId radiator, emitted, recoiler;
    int radiatorBefore, recoilerBefore; // places in the record
};

class Shower : private Pythia8::SimpleTimeShower {
  public:
    // The colour partner on that side of a particle; noParticle leaves the recoiler to Pythia.
    using PartnerFinder = std::function<ParticleId(ParticleId, swing_side)>;

    Pythia8::PhysicsBase &physics() { return *this; }
    void initialise(const Pythia8::PartonVertexPtr &vertices, Pythia8::WeightContainer *weights);
    void start(Pythia8::Event &record, PartnerFinder partnerFinder);

    // Gives the entries particle numbers, from size() on, and dipole ends that start at their own
    // scale or at pTlimit. `resonance` is the entry of their mother, or 0.
    void addSystem(const std::vector<int> &entries, int resonance, double pTlimit);
    // From now on the products of that entry may have recoilers outside their own decay.
    void release(int resonance);
    // The particle has decayed at pT; ends that recoiled against it go to its heir.
    void retire(ParticleId particle, ParticleId heir, double pT);
    // Points the particle's ends on that side at its present partner; tries them anew from pT.
    void followColour(ParticleId particle, swing_side side, double pT);

    int size() const { return static_cast<int>(places.size()); }
    int place(ParticleId particle) const { return places[particle]; }
    void move(ParticleId particle, int entry) { places[particle] = entry; }
    double highestStart() const { return highestStartPT; }

    // Of the hardest trial; 0 when there is none.
    double nextPT();
    // Carries that trial out; false if Pythia vetoed it. After true, call settle().
    bool emit(Emission &emission);
    // Tries the ends that the emission touched anew, once the partner finder knows of it.
    void settle(const Emission &emission);

  private:
    struct End {
        unsigned trial = 0;
        bool alive = true;
        std::array<ParticleId, 2> listedBy = {noParticle, noParticle}; // in endsOf
        Pythia8::TimeDipoleEnd dipole; // its three indices hold particle numbers
    };
    // Megabytes in PbPb, which a vector would double as it grows; a deque allocates each one.
    class EndStore {
      public:
        End &operator[](size_t end) { return (*pages[end / perPage])[end % perPage]; }
        int size() const { return static_cast<int>(count); }
        void clear() { count = 0; }
        End &add()
        {
            if (count == pages.size() * perPage)
                pages.push_back(std::make_unique<std::array<End, perPage>>());
            return (*this)[count++];
        }

      private:
        static constexpr size_t perPage = 256;
        std::vector<std::unique_ptr<std::array<End, perPage>>> pages;
        size_t count = 0;
    };
    struct Trial {
        double pT;
        int end;
        unsigned number;
        bool operator<(const Trial &other) const
        {
            return pT < other.pT || (pT == other.pT && end < other.end);
        }
    };

    ParticleId addParticle(int entry);
    int addEnd(const Pythia8::TimeDipoleEnd &dipole);
    void watch(int end);
    void collectEnds(ParticleId particle);
    void lend(int end);
    bool isBelowCutoff(const Pythia8::TimeDipoleEnd &dipole, double pT) const;
    void tryEnd(int end, double pT);
    bool pointAtPartner(int end);
    void takeBack(const Emission &emission);

    Pythia8::Event *event = nullptr;
    Pythia8::PartonSystems systems; // Pythia's event check needs its own left alone
    PartnerFinder partnerOf;
    std::vector<int> places;
    std::vector<std::vector<int>> endsOf; // ends that a particle has been radiator or recoiler of
    EndStore ends;
    std::priority_queue<Trial> trials;
    std::vector<int> touched;
    double qcdCutoff = 0.0, quarkQedCutoff = 0.0;
    double highestStartPT = 0.0, emissionPT = 0.0;
};

} // namespace swing
