#include "io/tree_file.h"

#include <fmt/compile.h>
#include <fmt/format.h>

namespace bspwalk {

// Written as it goes, because a JSON document of millions of nodes would take many times the tree's own memory.
void writeTree(const Path& path, const Tree& tree) {
    OutputFile file(path);
    const Frame& frame = tree.scene->frame;
    const auto link = [](uint32_t child) { return child == kNoNode ? "null" : std::to_string(child); };
    file.write(
        fmt::format(R"({{"format": "bspwalk-tree", "version": 1, "algorithm": "{}", "nodes": [)", tree.algorithm));
    fmt::memory_buffer text;
    const auto out = fmt::appender(text);
    for (const Node& node : tree.nodes) {
        // Adding zero turns -0 into 0.
        const Plane plane = frame.toFile(node.plane);
        fmt::format_to(
            out, FMT_COMPILE("{}\n  {{\"plane\": [{}, {}, {}, {}], \"front\": {}, \"back\": {}, \"fragments\": ["),
            &node == tree.nodes.data() ? "" : ",", plane.normal.x + 0.0, plane.normal.y + 0.0, plane.normal.z + 0.0,
            plane.offset + 0.0, link(node.front), link(node.back));
        const char* opening = R"({"vertices": [)";
        for (const Fragment& fragment : tree.fragmentsOf(node)) {
            for (const Vec3& corner : tree.cornersOf(fragment)) {
                const Vec3 point = frame.toFile(corner);
                fmt::format_to(out, FMT_COMPILE("{}[{}, {}, {}]"), opening, point.x, point.y, point.z);
                opening = ", ";
            }
            opening = R"(]}, {"vertices": [)";
        }
        text.append(std::string_view(node.fragmentCount > 0 ? "]}]}" : "]}"));
        file.write({text.data(), text.size()});
        text.clear();
    }
    file.write("\n]}\n");
    file.commit();
}

}  // namespace bspwalk
