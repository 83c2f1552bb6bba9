#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace bspwalk {

// The nodes of an FBX file, binary or text, so that a few values can be changed and all else written back as it was.
class FbxTree {
public:
    struct Node {
        std::string name;
        std::vector<std::string> values;  // each as the file has it: in a binary one, with its type's letter first
        std::vector<Node> children;
        bool isList = false;  // even if it has no children

        Node* child(std::string_view wanted);
    };

    // Nothing, if it is broken.
    static std::optional<FbxTree> parse(std::string_view bytes);
    // Every list is ended, which Assimp 5.2 forgets when it writes a binary file and insists on when it reads one.
    std::string write() const;

    // Each gives an empty value or no number for one of another type.
    std::string_view textOf(const std::string& value) const;
    std::optional<double> numberOf(const std::string& value) const;
    std::vector<double> arrayOf(Node& node) const;

    std::string valueOf(std::string_view text) const;
    std::string valueOf(double number) const;
    // It must have as many as it had.
    void setArray(Node& node, const std::vector<double>& numbers) const;

    Node root;

private:
    std::string header_;  // of a binary file; empty for text
};

}  // namespace bspwalk
