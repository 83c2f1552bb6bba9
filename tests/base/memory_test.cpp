#include "base/memory.h"
#include "support/scratch.h"

namespace bspwalk {
namespace {

TEST(Memory, TheTightestOfTheMachineAndItsControlGroupsCounts) {
    const Scratch root;
    root.write("proc/meminfo", "MemTotal: 9000 kB\nMemAvailable:    8000 kB\n");
    EXPECT_EQ(freeMemory(root.path()), 8000U * 1024);
    root.write("proc/self/cgroup", "0::/user/app\n");
    root.write("sys/fs/cgroup/user/app/memory.max", "max\n");
    root.write("sys/fs/cgroup/user/memory.max", "5000\n");
    root.write("sys/fs/cgroup/user/memory.current", "3000\n");
    root.write("sys/fs/cgroup/user/memory.stat", "anon 2000\ninactive_file 1000\n");
    EXPECT_EQ(freeMemory(root.path()), 3000U);
    root.write("proc/self/cgroup", "4:memory:/\n");
    root.write("sys/fs/cgroup/memory/memory.limit_in_bytes", "700\n");
    EXPECT_EQ(freeMemory(root.path()), 700U);
}

}  // namespace
}  // namespace bspwalk
