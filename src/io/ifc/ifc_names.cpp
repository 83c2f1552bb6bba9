#include "io/ifc/ifc_names.h"

#include <map>

#include "io/ifc/step_text.h"
#include "system/text.h"

namespace bspwalk {
namespace {

// `text` starts just after a string's opening quote.
std::string takeStepString(std::string_view text) {
    size_t end = text.find('\'');
    while (end != text.npos && text.substr(end).starts_with("''")) end = text.find('\'', end + 2);
    return ifc::decodeStepString(text.substr(0, end));
}

}  // namespace

// An element is written as #12=IFCWALL('GlobalId',#5,'Name',...
void nameIfcElements(std::string_view step, std::span<std::string> ids) {
    constexpr size_t kIdLength = 22;
    std::map<std::string, std::string, std::less<>> wanted;
    for (const std::string& id : ids) wanted.emplace(id, id);
    for (size_t equals = step.find('='); equals != step.npos; equals = step.find('=', equals + 1)) {
        const std::string_view entity = step.substr(equals + 1, 4096);
        const size_t bracket = entity.substr(0, 80).find('(');
        if (bracket == entity.npos) continue;
        const std::string_view fields = trim(entity.substr(bracket + 1));
        const auto element = fields.starts_with('\'') ? wanted.find(fields.substr(1, kIdLength)) : wanted.end();
        if (element == wanted.end()) continue;
        element->second = trim(entity.substr(0, bracket));
        const std::string_view name = trim(fields.substr(fields.find(',', fields.find(',') + 1) + 1));
        if (name.starts_with('\'') && !name.starts_with("'',")) {
            element->second += ": " + takeStepString(name.substr(1));
        }
    }
    for (std::string& id : ids) id = printable(wanted[id]);
}

}  // namespace bspwalk
