#include <unistd.h>

#include <cstdio>
#include <exception>
#include <system_error>

#include "base/parallel.h"
#include "cli/parser.h"
#include "system/leftovers.h"
#include "system/terminal.h"

namespace {

// A thread that cannot be started has mostly found no room for its stack.
bool isForWantOfMemory(const std::exception& error) {
    return dynamic_cast<const std::bad_alloc*>(&error) != nullptr ||
           std::string_view(error.what())
               .ends_with(std::make_error_code(std::errc::resource_unavailable_try_again).message());
}

// oneTBB starts threads from its own, where nothing catches what that throws.
[[noreturn]] void endUncaught() {
    try {
        if (std::current_exception()) throw;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "bspwalk: %s\n", isForWantOfMemory(error) ? "there is not enough memory" : error.what());
        if (isForWantOfMemory(error)) _exit(1);
    }
    std::abort();
}

}  // namespace

int main(int count, char** words) {
    using namespace bspwalk;
    std::set_terminate(endUncaught);
    guardStandardStreams();
    std::string input;
    try {
        const Invocation invocation = parseArguments({words + 1, words + count});
        if (!invocation.command) return invocation.status;
        input = invocation.command->input.name();
        removeLeftoversOnSignals();
        const ThreadLimit limit(invocation.command->threads);
        invocation.command->run();
        if (std::fflush(stdout) != 0) throw Failure("cannot write to standard output");
        return 0;
    } catch (const UsageError& error) {
        std::fprintf(stderr, "bspwalk: %s\n", error.what());
        return 2;
    } catch (const std::exception& error) {
        if (isForWantOfMemory(error)) {
            std::fprintf(stderr, "bspwalk: %s: there is not enough memory\n", input.c_str());
        } else {
            std::fprintf(stderr, "bspwalk: %s\n", error.what());
        }
    }
    return 1;
}
