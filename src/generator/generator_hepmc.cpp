// One event as HepMC3 text, through Pythia's converters and the HepMC3 library.
#include "generator_state.h"

#include <Pythia8Plugins/HepMC3.h>

namespace {

std::shared_ptr<HepMC3::GenRunInfo> runInfo(const Pythia8::Pythia &pythia, const char *description)
{
    auto run = std::make_shared<HepMC3::GenRunInfo>();
    run->tools().push_back({"swing", swing_version(), description});
    run->tools().push_back({"Pythia8", generator_pythia_version(), "collision and hadronisation"});
    run->set_weight_names(pythia.info.weightNameVector());
    return run;
}

// The two beams, and the final state as their daughters.
Pythia8::Event withoutHistory(Pythia8::Pythia &pythia)
{
    Pythia8::Event bare;
    bare.init("", &pythia.particleData);
    for (int i = 0; i < pythia.event.size(); i++)
        if (i < 3 || pythia.event[i].isFinal()) {
            Pythia8::Particle &kept = bare[bare.append(pythia.event[i])];
            kept.mothers(i < 3 ? 0 : 1, i < 3 ? 0 : 2);
            kept.daughters(0, 0);
            kept.vProd(pythia.event[0].vProd());
        }
    for (const int beam : {1, 2})
        bare[beam].daughters(3, bare.size() - 1);
    return bare;
}

} // namespace

hepmc_text generator_hepmc(generator *generator, int number, bool final_only,
                           const char *run_description)
{
    Pythia8::Pythia &pythia = generator->pythia;
    const auto run = runInfo(pythia, run_description);
    HepMC3::GenEvent event(run);
    HepMC3::Pythia8ToHepMC3 converter;
    converter.set_store_xsec(false);
    converter.set_free_parton_warnings(false);
    Pythia8::Event bare = final_only ? withoutHistory(pythia) : Pythia8::Event(0);
    converter.fill_next_event(final_only ? bare : pythia.event, &event, number, &pythia.info);
    if (const HepMC3::GenHeavyIonPtr ions = event.heavy_ion())
        ions->event_plane_angle = pythia.info.hiInfo->phi();

    std::ostringstream stream;
    {
        HepMC3::WriterAscii writer(stream, run);
        writer.write_event(event);
    }
    // The writer gives a whole file: header, event and footer. Attributes follow the weights.
    std::string &text = generator->text = stream.str();
    const size_t start = text.find("\nE ") + 1;
    const size_t attributes = text.find('\n', text.find("\nW ", start) + 1) + 1;
    text.resize(text.rfind("HepMC::Asciiv3-END"));
    generator->runHeader = text.substr(0, start);
    generator->head = text.substr(start, attributes - start);
    return {generator->runHeader.c_str(), generator->head.c_str(), text.c_str() + attributes,
            text.size() - attributes};
}
