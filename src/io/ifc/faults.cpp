#include "io/ifc/faults.h"

#include <fmt/core.h>

#include "system/text.h"

namespace bspwalk::ifc {
namespace {

constexpr size_t kMaxCasesNamed = 5;

const char* describe(Faults::Kind kind) {
    switch (kind) {
        case Faults::Kind::UnknownShape:
            return "left out, in whole or in part, for what bspwalk does not read and IfcOpenShell's IfcConvert might, "
                   "if the desktop program found it on PATH";
        case Faults::Kind::BrokenShape: return "left out, in whole or in part, for a broken shape";
        case Faults::Kind::NoFaces: return "left out, for a shape that has no faces";
        case Faults::Kind::Unconverted: return "left out, in whole or in part, since IfcConvert gave no shape";
        case Faults::Kind::BrokenFact: break;
    }
    return "passed over, among the styles, properties and relations";
}

}  // namespace

void Faults::add(Kind kind, const std::string& element, const std::string& cause) {
    Tally& tally = tallies_[kind];
    if (++tally.count > kMaxCasesNamed) return;
    if (tally.count > 1) tally.cases += "; ";
    tally.cases +=
        element.empty() ? cause : fmt::format("'{}'{}{}", printable(element, 80), cause.empty() ? "" : ": ", cause);
}

std::vector<std::string> Faults::list() const {
    std::vector<std::string> messages;
    for (const auto& [kind, tally] : tallies_) {
        const size_t rest = tally.count - std::min(tally.count, kMaxCasesNamed);
        messages.push_back(fmt::format("{} {}{} {}: {}{}", withCommas(tally.count),
                                       kind == Kind::BrokenFact ? "broken record" : "element",
                                       tally.count == 1 ? " was" : "s were", describe(kind), tally.cases,
                                       rest > 0 ? fmt::format("; and {} more", withCommas(rest)) : ""));
    }
    return messages;
}

}  // namespace bspwalk::ifc
