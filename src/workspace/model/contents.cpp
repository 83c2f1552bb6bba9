#include "workspace/model/contents.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <sstream>

#include "system/text.h"

namespace bspwalk {
namespace {

using RowKind = ContentsRow::Kind;

// Without case or accents, since not every keyboard can type "Küche".
std::string plainLetters(const std::string& text) { return withoutAccents(foldCase(text)); }

class ContentsLister {
public:
    ContentsLister(const Scene& scene, const Catalogue& catalogue, const std::string& search,
                   const std::set<std::string>& toggled)
        : facts_(scene.mesh->facts), catalogue_(catalogue), toggled_(toggled) {
        std::istringstream stream(plainLetters(search));
        for (std::string word; stream >> word;) words_.push_back(word);
    }

    std::vector<ContentsRow> list() {
        if (!words_.empty()) addAllOf(std::nullopt, "found", 0);
        std::vector<std::vector<uint32_t>> onLevels(catalogue_.levels.size());
        for (uint32_t object = 0; words_.empty() && object < catalogue_.objects.size(); ++object) {
            if (!catalogue_.objects[object].box.empty()) onLevels[catalogue_.objects[object].level].push_back(object);
        }
        for (size_t level = catalogue_.levels.size(); words_.empty() && level-- > 0;) {
            const std::string key = std::to_string(level);
            const std::string& name = catalogue_.levels[level].name;
            if (addBranch(
                    {RowKind::Storey, 0, name.empty() ? "Storey " + key : name, level, std::move(onLevels[level]), key},
                    false)) {
                addAllOf(level, key, 1);
            }
        }
        return std::move(rows_);
    }

private:
    bool matches(const std::string& text) const {
        const std::string folded = words_.empty() ? "" : plainLetters(text);
        return std::ranges::all_of(words_, [&](const std::string& word) { return folded.find(word) != folded.npos; });
    }

    bool isFound(uint32_t object) const {
        if (words_.empty()) return true;
        const Catalogue::Entry& entry = catalogue_.objects[object];
        if (facts_.elements.empty()) return matches(entry.name + " " + entry.kind);
        const Element& element = facts_.elements[object];
        // An id is a jumble, in which any short word may turn up.
        return matches(fmt::format("{} {} {} {}", entry.name, entry.kind, element.type, element.predefinedType)) ||
               (words_.size() == 1 && words_[0] == foldCase(element.id));
    }

    bool addBranch(ContentsRow row, bool startsOpen) {
        row.isOpen = startsOpen != toggled_.contains(row.key);
        return rows_.emplace_back(std::move(row)).isOpen;
    }

    void addRooms(std::optional<size_t> level, const std::string& key, int depth) {
        std::vector<size_t> rooms;
        for (size_t room = 0; room < facts_.rooms.size(); ++room) {
            const bool isWanted = level ? catalogue_.levelsOfRooms[room] == *level
                                        : matches(facts_.rooms[room].label() + " rooms spaces");
            if (isWanted) rooms.push_back(room);
        }
        const std::string label = fmt::format("Rooms ({})", withCommas(rooms.size()));
        if (rooms.empty() || !addBranch({RowKind::Group, depth, label, 0, {}, key + ":"}, true)) return;
        std::ranges::stable_sort(
            rooms, {}, [&](size_t room) { return std::tie(facts_.rooms[room].number, facts_.rooms[room].name); });
        for (const size_t room : rooms) {
            const std::string name = facts_.rooms[room].label();
            rows_.push_back({RowKind::Room, depth + 1,
                             (name.empty() ? "Unnamed" : name) + whereIf(!level, catalogue_.levelsOfRooms[room]),
                             room});
        }
    }

    std::string whereIf(bool isWanted, size_t level) const {
        return isWanted && catalogue_.levels.size() > 1 ? ", " + catalogue_.levels[level].name : "";
    }

    void addAllOf(std::optional<size_t> level, const std::string& key, int depth) {
        addRooms(level, key, depth);
        std::map<std::string_view, std::vector<uint32_t>> kinds;
        for (uint32_t object = 0; object < catalogue_.objects.size(); ++object) {
            const Catalogue::Entry& entry = catalogue_.objects[object];
            if (!entry.box.empty() && (level ? entry.level == *level : isFound(object))) {
                kinds[entry.kind].push_back(object);
            }
        }
        for (const bool isNamed : {true, false}) {
            for (const auto& [kind, objects] : kinds) {
                if (matches(std::string(kind)) != isNamed) continue;
                const bool isGroup = objects.size() > 1 || !facts_.elements.empty();
                const std::string label = fmt::format("{} ({})", kind, withCommas(objects.size()));
                const bool startsOpen = !level && (isNamed || kinds.size() <= 2 || objects.size() <= 3);
                if (isGroup && !addBranch({RowKind::Group, depth, label, 0, objects, fmt::format("{}/{}", key, kind)},
                                          startsOpen)) {
                    continue;
                }
                for (const uint32_t object : objects) {
                    const Catalogue::Entry& entry = catalogue_.objects[object];
                    rows_.push_back({RowKind::Object,
                                     depth + isGroup,
                                     entry.name + whereIf(!level, entry.level),
                                     object,
                                     {object}});
                }
            }
        }
    }

    const Facts& facts_;
    const Catalogue& catalogue_;
    const std::set<std::string>& toggled_;
    std::vector<std::string> words_;
    std::vector<ContentsRow> rows_;
};

}  // namespace

std::vector<ContentsRow> listContents(const Scene& scene, const Catalogue& catalogue, const std::string& search,
                                      const std::set<std::string>& toggled) {
    return ContentsLister(scene, catalogue, search, toggled).list();
}

std::array<std::string, 2> keysAbove(const Catalogue& catalogue, uint32_t object) {
    const Catalogue::Entry& entry = catalogue.objects[object];
    return {std::to_string(entry.level), fmt::format("{}/{}", entry.level, entry.kind)};
}

}  // namespace bspwalk
