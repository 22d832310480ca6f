// The positions that hadronisation, ropes, shoving and rescattering get from the partons.
#pragma once

#include <Pythia8/PartonVertex.h>

namespace swing {

// Pythia's fragmentation puts all hadrons of a string at the vertex of its first parton, and its
// PartonVertex then adds that of the partons nearby. This one counts the position once.
class HadronVertices final : public Pythia8::PartonVertex {
  public:
    // Pythia goes on calling the object that this replaces, so it must stay alive.
    explicit HadronVertices(Pythia8::PartonVertexPtr replaced) : replaced(std::move(replaced)) {}

    void vertexHadrons(int first, Pythia8::Event &event) override;

  private:
    Pythia8::PartonVertexPtr replaced;
};

// Pythia's strings open from partons that all start at t = 0. Takes a parton back there along its
// line.
void rewindVertex(Pythia8::Particle &parton);

} // namespace swing
