#pragma once

#include <map>
#include <string>
#include <vector>

namespace bspwalk {

// Gathers a reader's warnings, each once, with where it first arose and how often.
class Warnings {
public:
    void add(const std::string& place, const std::string& text);
    std::vector<std::string> list() const;

private:
    struct Entry {
        std::string message;
        size_t count;
    };
    std::vector<Entry> entries_;
    std::map<std::string, size_t> byText_;
    size_t leftOut_ = 0;
};

}  // namespace bspwalk
