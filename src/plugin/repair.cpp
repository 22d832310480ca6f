// Singlets fail in two ways. A light one has too little mass for any hadrons: it takes a gluon from
// a neighbour. A heavy junction, mostly with a bare beam remnant for one leg, has a rest frame in
// which the other two legs never meet: it slides past a gluon, which then lies on the bare leg.
#include "repair.h"
#include "neighbours.h"
#include "record.h"

#include <optional>

namespace swing {

using Pythia8::ColConfig;
using Pythia8::ColSinglet;
using Pythia8::Event;
using Pythia8::Particle;

namespace {

// All in GeV, of mass above that of the ends.
constexpr double heavyJunction = 3.0; // enough for any three hadrons
constexpr double leastGain = 0.3;     // from one gluon
constexpr double leftToDonor = 1.0;   // Pythia's limit for a string of several hadrons

constexpr int mostSlides = 6; // before a heavy junction, too, asks its neighbours

// A place in a singlet's list.
struct Spot {
    int singlet, position;
};

struct GluonMove {
    Spot gluon, before; // it goes in front of that parton
};

int junctionOf(const ColSinglet &singlet)
{
    return -singlet.iParton.front() / 10 - 1;
}

// Whether a parton's colour, or else its anticolour, joins it to the member in front of it.
// A string that Pythia has made from a junction starts with the diquark, which is an anticolour.
bool isTiedByColour(const ColSinglet &singlet, const Event &event)
{
    return singlet.hasJunction ? event.kindJunction(junctionOf(singlet)) % 2 == 1
                               : event[singlet.iParton.front()].col() == 0;
}

int tagOf(const Particle &parton, bool colour)
{
    return colour ? parton.col() : parton.acol();
}

void retag(Event &event, int &member, bool colour, int tag)
{
    member = copyForNewColour(event, Entry(member));
    colour ? event[member].col(tag) : event[member].acol(tag);
}

void addMomentum(ColSinglet &singlet, const Pythia8::Vec4 &momentum)
{
    singlet.pSum += momentum;
    singlet.massExcess += singlet.pSum.mCalc() - singlet.mass;
    singlet.mass = singlet.pSum.mCalc();
    singlet.isCollected = false;
}

// Only tags behind a member change, so no junction's does.
void moveGluon(GluonMove move, ColConfig &singlets, Event &event)
{
    ColSinglet &from = singlets[move.gluon.singlet], &to = singlets[move.before.singlet];
    int gluon = from.iParton[move.gluon.position];
    const bool fromTie = isTiedByColour(from, event), toTie = isTiedByColour(to, event);
    retag(event, from.iParton[move.gluon.position + 1], fromTie, tagOf(event[gluon], fromTie));
    from.iParton.erase(from.iParton.begin() + move.gluon.position);
    addMomentum(from, -event[gluon].p());

    if (&from == &to && move.before.position > move.gluon.position)
        move.before.position--;
    int &behind = to.iParton[move.before.position];
    const int tag = event.nextColTag();
    retag(event, gluon, toTie, tagOf(event[behind], toTie));
    retag(event, gluon, !toTie, tag);
    retag(event, behind, toTie, tag);
    to.iParton.insert(to.iParton.begin() + move.before.position, gluon);
    addMomentum(to, event[gluon].p());
}

// The gluon next to the junction on the longest leg goes to the shortest.
std::optional<GluonMove> findSlide(int singlet, const ColConfig &singlets, const Event &event)
{
    struct Leg {
        int first, partons;
    };
    const std::vector<int> &members = singlets[singlet].iParton;
    std::vector<Leg> legs;
    for (int position = 0; position < static_cast<int>(members.size()); position++)
        if (isParton(members[position]))
            legs.back().partons++;
        else
            legs.push_back({position + 1, 0});
    const auto [shortest, longest] = std::minmax_element(
        legs.begin(), legs.end(), [](const Leg &a, const Leg &b) { return a.partons < b.partons; });
    if (shortest->partons == 0 || !event[members[longest->first]].isGluon())
        return std::nullopt;
    return GluonMove{{singlet, longest->first}, {singlet, shortest->first}};
}

// The factor on the string length's exponential, if the gluon is put between two members.
double costBetween(const Event &event, int front, const Particle &gluon, int behind)
{
    const double toBehind = lengthFactor(gluon, event[behind]);
    if (!isParton(front))
        return toBehind;
    return toBehind * lengthFactor(event[front], gluon) / lengthFactor(event[front], event[behind]);
}

bool canGive(const ColSinglet &donor, int position, const ColSinglet &taker, const Event &event)
{
    const int member = donor.iParton[position];
    if (!isParton(member) || !event[member].isGluon())
        return false;
    const Pythia8::Vec4 &gluon = event[member].p();
    return (taker.pSum + gluon).mCalc() > taker.mass + leastGain &&
           (donor.pSum - gluon).mCalc() - donor.mass + donor.massExcess > leftToDonor;
}

// Earlier singlets are hadrons already. Later ones are heavier, and have most of the gluons.
std::optional<GluonMove> findDonor(int singlet, const ColConfig &singlets, const Event &event,
                                   const swing_settings &settings)
{
    const ColSinglet &taker = singlets[singlet];
    const std::vector<int> &own = taker.iParton;
    NeighbourChoice choice(settings);
    std::optional<GluonMove> best;
    for (int donor = singlet + 1; donor < singlets.size(); donor++) {
        const std::vector<int> &theirs = singlets[donor].iParton;
        for (int at = 1; at + 1 < singlets[donor].size(); at++) {
            if (!canGive(singlets[donor], at, taker, event))
                continue;
            const Particle &gluon = event[theirs[at]];
            const double saved = costBetween(event, theirs[at - 1], gluon, theirs[at + 1]);
            for (int before = 1; before < taker.size(); before++) {
                if (!isParton(own[before]))
                    continue;
                // Next to a junction, another leg stands in for the dipole's other end.
                const int front = isParton(own[before - 1]) ? own[before - 1]
                                  : before == 1             ? own.back()
                                                            : own[1];
                if (choice.offer(costBetween(event, own[before - 1], gluon, own[before]) / saved,
                                 event[front], event[own[before]], gluon, event[theirs[at + 1]]))
                    best = GluonMove{{donor, at}, {singlet, before}};
            }
        }
    }
    return best;
}

} // namespace

bool repairSinglet(int singlet, ColConfig &singlets, Event &event, const swing_settings &settings,
                   int earlier)
{
    const ColSinglet &own = singlets[singlet];
    const std::optional<GluonMove> slide = own.hasJunction && own.massExcess > heavyJunction
                                               ? findSlide(singlet, singlets, event)
                                               : std::nullopt;
    std::optional<GluonMove> move = earlier < mostSlides ? slide : std::nullopt;
    if (!move)
        move = findDonor(singlet, singlets, event, settings);
    if (!move)
        move = slide;
    if (!move)
        return false;
    moveGluon(*move, singlets, event);
    singlets.collect(singlet, event);
    return true;
}

void renewJunctionEnds(const ColSinglet &singlet, Event &event)
{
    const std::vector<int> &members = singlet.iParton;
    int leg = 0;
    for (size_t at = 1; singlet.hasJunction && at < members.size() && leg < 3; at++)
        if (isParton(members[at]) && (at + 1 == members.size() || !isParton(members[at + 1])))
            event.endColJunction(junctionOf(singlet), leg++,
                                 tagOf(event[members[at]], isTiedByColour(singlet, event)));
}

} // namespace swing
