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

    // Returns nothing if the bytes are not a well-formed FBX file.
    static std::optional<FbxTree> parse(std::string_view bytes);
    // Every list is ended, which Assimp 5.2 forgets when it writes a binary file and insists on when it reads one.
    std::string write() const;

    // These decode a value. One of another type gives empty text, no number or an empty array.
    std::string_view textOf(const std::string& value) const;
    std::optional<double> numberOf(const std::string& value) const;
    std::vector<double> arrayOf(Node& node) const;

    std::string valueOf(std::string_view text) const;
    std::string valueOf(double number) const;
    // Replaces the numbers of an array node. There must be as many as it had before.
    void setArray(Node& node, const std::vector<double>& numbers) const;

    Node root;

private:
    std::string header_;  // of a binary file; empty for text
};

}  // namespace bspwalk
