// Fragments each colour singlet until it succeeds.
//
// When one singlet fails, Pythia starts the whole hadron level again, ten times at most. Among
// thousands of singlets one nearly always fails, and the events that are lost are the busiest.
// This model is asked first for each singlet, and lets the others in Pythia's list do the work.
#pragma once

#include "base/evolution_log.h"
#include "configuration.h"

#include <Pythia8/Pythia.h>

namespace swing {

class PatientFragmentation final : public Pythia8::FragmentationModel {
  public:
    PatientFragmentation(Pythia8::Pythia &pythia, const Configuration &configuration,
                         evolution_counts &counts)
        : pythia(pythia), configuration(configuration), counts(counts)
    {
    }

    bool init(Pythia8::StringFlav * /*flavours*/, Pythia8::StringPT * /*pT*/,
              Pythia8::StringZ * /*z*/, Pythia8::FragModPtr /*modifier*/) override
    {

        pythiaPlacesHadrons = flag("Fragmentation:setVertices") || flag("HadronLevel:Rescatter");
        return true;
    }
    bool fragment(int singlet, Pythia8::ColConfig &singlets, Pythia8::Event &event,
                  bool isDiffractive, bool systemRecoil) override;

  private:
    bool tryOnce(int singlet, Pythia8::ColConfig &singlets, Pythia8::Event &event,
                 bool isDiffractive, bool systemRecoil);

    Pythia8::Pythia &pythia;
    const Configuration &configuration;
    evolution_counts &counts;
    bool pythiaPlacesHadrons = false;             // by the strings' motion
    std::vector<Pythia8::Particle> partonsBefore; // a member, to keep its memory
};

} // namespace swing
