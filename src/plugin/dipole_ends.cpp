#include "dipole_ends.h"

#include <algorithm>

namespace swing {

void DipoleEnds::beginListOf(ParticleId particle)
{
    if (particle == lists.nextId())
        lists.add({});
    lists[particle].clear();
}

EndId DipoleEnds::add(const EndRoles &roles, const Pythia8::TimeDipoleEnd &dipole)
{
    if (count == pages.size() * perPage)
        pages.push_back(std::make_unique<std::array<DipoleEnd, perPage>>());
    const EndId id = nextId();
    count++;
    (*this)[id] = {roles, dipole};
    return id;
}

void DipoleEnds::list(EndId end)
{
    DipoleEnd &own = (*this)[end];
    const std::array<ParticleId, 2> now = {own.roles.radiator, own.roles.recoiler};
    for (const ParticleId particle : now)
        if (particle != own.listedBy[0] && particle != own.listedBy[1])
            lists[particle].push_back(end);
    own.listedBy = now;
}

// Weeds the particle's list on the way.
void DipoleEnds::collect(ParticleId particle, std::vector<EndId> &found)
{
    std::vector<EndId> &listed = lists[particle];
    size_t kept = 0;
    for (const EndId end : listed) {
        const DipoleEnd &own = (*this)[end];
        if (!own.alive || (own.listedBy[0] != particle && own.listedBy[1] != particle))
            continue;
        listed[kept++] = end;
        if ((own.roles.radiator == particle || own.roles.recoiler == particle) &&
            std::count(found.begin(), found.end(), end) == 0)
            found.push_back(end);
    }
    listed.resize(kept);
}

} // namespace swing
