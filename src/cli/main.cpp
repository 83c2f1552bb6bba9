#include <cstdio>

#include "base/parallel.h"
#include "cli/steps.h"
#include "io/system/leftovers.h"

int main(int count, char** words) {
    using namespace bspwalk;
    std::string input;
    try {
        Invocation invocation = parseArguments(count, words);
        if (invocation.command == nullptr) return invocation.status;
        input = nameOf(invocation.options.input);
        removeLeftoversOnSignals();
        const ThreadLimit limit(invocation.options.threads);
        loadFlagsFiles(invocation.options);
        invocation.command(invocation.options);
        if (std::fflush(stdout) != 0) throw Failure("cannot write to standard output");
        return 0;
    } catch (const UsageError& error) {
        std::fprintf(stderr, "bspwalk: %s\n", error.what());
        return 2;
    } catch (const std::bad_alloc&) {
        std::fprintf(stderr, "bspwalk: %s: not enough memory; a lower --max-size stops a build sooner\n",
                     input.c_str());
    } catch (const std::exception& error) {
        std::fprintf(stderr, "bspwalk: %s\n", error.what());
    }
    return 1;
}
