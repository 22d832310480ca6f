#include "user_keys.h"

#include <sstream>

namespace swing {

using Pythia8::Settings;
using Pythia8::toLower;

namespace {

// Pythia reads a tune from a card of its own, whose lines enter the history before the user's.
int linesOfTune(Settings &scratch, const std::string &line)
{
    const size_t before = scratch.getReadHistory().size();
    scratch.readString(line, false);
    return static_cast<int>(scratch.getReadHistory().size() - before) - 1;
}

} // namespace

UserKeys::UserKeys(Settings &settings) : settings(settings)
{
    const std::vector<std::string> history = settings.getReadHistory();
    Pythia8::Logger unheard;
    Settings scratch = settings;
    scratch.initPtrs(&unheard);
    std::istringstream empty;
    scratch.readFile(empty); // leaves any subrun, in which lines would be skipped

    // The default tunes are read when Pythia is constructed.
    int ownLines = 0;
    for (const char *key : {"Tune:ee", "Tune:pp"})
        ownLines += linesOfTune(scratch, key + (" = " + std::to_string(settings.modeDefault(key))));

    int tuneFrom = static_cast<int>(history.size());
    for (int line = tuneFrom - 1; line >= ownLines; line--) {
        std::string key;
        std::istringstream(history[line]) >> key;
        key = toLower(key);
        const bool byUser = line < tuneFrom;
        lastLine.emplace(key, byUser ? line + 1 : 0);
        if (byUser && (key == "tune:ee" || key == "tune:pp"))
            tuneFrom = line - linesOfTune(scratch, history[line]);
    }
}

int UserKeys::order(const std::string &key) const
{
    const auto found = lastLine.find(toLower(key));
    return found == lastLine.end() ? 0 : found->second;
}

bool UserKeys::isSet(const std::string &key) const
{
    return order(key) > 0 ||
           (settings.isFlag(key) && settings.flag(key) != settings.flagDefault(key)) ||
           (settings.isMode(key) && settings.mode(key) != settings.modeDefault(key)) ||
           (settings.isParm(key) && settings.parm(key) != settings.parmDefault(key)) ||
           (settings.isWord(key) && settings.word(key) != settings.wordDefault(key));
}

} // namespace swing
