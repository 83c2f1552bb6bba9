#pragma once

#include <cstddef>
#include <string>

namespace bspwalk {

// How many more bytes this process can use now: the least of what the machine has available, and of what its control
// groups and its own limits leave. `root` stands before /proc and /sys. With none of those to read, it is 4 GiB.
size_t freeMemory(const std::string& root = "");

// Hands freed memory back to the system, which the allocator does not do for a build's many small blocks.
void returnFreedMemory();

// Such as "350 MiB" or "2.5 GiB".
std::string describeBytes(size_t bytes);

}  // namespace bspwalk
