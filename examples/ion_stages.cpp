// What a later stage does to the multiplicity of PbPb at one impact parameter. The same partons are
// hadronised with it and without, so a few events are enough.
//     ion_stages IMPACT_PARAMETER_IN_FM STAGE_CARD CARD... ['Key = value']...
#include "study.h"

#include <Pythia8/HeavyIons.h>

namespace {

class FixedImpact : public Pythia8::ImpactParameterGenerator {
  public:
    explicit FixedImpact(double distance) : distance(distance) {}
    Pythia8::Vec4 generate(double &weight) const override
    {
        weight = 1.0;
        return {distance, 0.0, 0.0, 0.0};
    }

  private:
    double distance;
};

class Hooks : public Pythia8::HIUserHooks {
  public:
    explicit Hooks(double distance) : impact(std::make_shared<FixedImpact>(distance)) {}
    bool hasImpactParameterGenerator() const override { return true; }
    std::shared_ptr<Pythia8::ImpactParameterGenerator> impactParameterGenerator() const override
    {
        return impact;
    }

  private:
    std::shared_ptr<FixedImpact> impact;
};

double chargedDensity(const Pythia8::Event &event)
{
    constexpr double reach = 1.0; // in pseudorapidity
    double count = 0.0;
    for (const Pythia8::Particle &particle : event)
        count += particle.isFinal() && particle.isCharged() && std::abs(particle.eta()) < reach
                     ? 1.0
                     : 0.0;
    return count / (2.0 * reach);
}

} // namespace

int main(int argc, char **argv)
{
    char *end = nullptr;
    const double distance = argc > 3 ? std::strtod(argv[1], &end) : 0.0;
    if (argc <= 3 || end == argv[1] || *end != '\0') {
        std::cerr
            << "usage: ion_stages IMPACT_PARAMETER_IN_FM STAGE_CARD CARD... ['Key = value']...\n";
        return 2;
    }
    Pythia8::Pythia plain("", false), staged("", false);
    for (Pythia8::Pythia *pythia : {&plain, &staged})
        pythia->setHIHooks(std::make_shared<Hooks>(distance));
    // start() skips its first argument.
    if (!start(staged, argc - 1, argv + 1) || !start(plain, argc - 2, argv + 2))
        return 2;

    Mean density, change;
    for (int event = 1; event <= plain.mode("Main:numberOfEvents"); event++) {
        // Only the outer generator hadronises, so those of the sub-collisions stay in step.
        plain.rndm.init(event);
        staged.rndm.init(event);
        if (!plain.next() || !staged.next())
            return 1;
        density.add(chargedDensity(plain.event));
        change.add(chargedDensity(staged.event) - chargedDensity(plain.event));
        density.endEvent(1.0);
        change.endEvent(1.0);
    }
    density.print("dN/deta at |eta| < 1, without the stage");
    change.print("change by the stage");
    return 0;
}
