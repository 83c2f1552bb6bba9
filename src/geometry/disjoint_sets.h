#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace bspwalk {

// This is a union-find structure over the numbers from 0, each of which starts in a set of its own.
class DisjointSets {
public:
    explicit DisjointSets(size_t count) : parents_(count) { std::iota(parents_.begin(), parents_.end(), 0); }

    // Returns the representative of the member's set.
    uint32_t find(uint32_t member) {
        while (parents_[member] != member) member = parents_[member] = parents_[parents_[member]];
        return member;
    }
    void join(uint32_t a, uint32_t b) {
        const uint32_t root = find(b);
        parents_[find(a)] = root;
    }

private:
    std::vector<uint32_t> parents_;
};

}  // namespace bspwalk
