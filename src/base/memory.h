#pragma once

#include <cstddef>
#include <string>

namespace bspwalk {

// Returns how many more bytes this process can use: the least that the machine, its control groups and its own limits
// leave. `root` is a prefix for /proc and /sys. If none of those can be read, it returns 4 GiB.
size_t freeMemory(const std::string& root = "");

// Hands freed memory back to the system, which the allocator does not do for a build's many small blocks.
void returnFreedMemory();

// Formats a size, such as "350 MiB" or "2.5 GiB".
std::string describeBytes(size_t bytes);

}  // namespace bspwalk
