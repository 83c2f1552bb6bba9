#pragma once

#include <gtest/gtest.h>

#include <functional>

#include "scene/image.h"
#include "system/process.h"
#include "system/temporary_folder.h"

namespace bspwalk {

struct Outcome {
    int status;
    std::string output;
    std::string errors;
};

// A folder for one test's files.
class Scratch : public TemporaryFolder {
public:
    Path operator/(const Path& name) const { return path() / name; }
    Path write(const Path& name, std::string_view bytes) const;
    std::string read(const Path& name) const;
    Image readImage(const Path& name) const;
    // Runs a program in this folder, to its end.
    Outcome run(std::vector<std::string> words) const;
};

// Sets an environment variable while it lives.
class Variable {
public:
    Variable(const char* name, const Path& value) : name_(name) {
        if (const char* old = std::getenv(name)) old_ = old;
        setenv(name, value.c_str(), 1);
    }
    ~Variable() { old_ ? setenv(name_, old_->c_str(), 1) : unsetenv(name_); }
    Variable(const Variable&) = delete;
    Variable& operator=(const Variable&) = delete;

private:
    const char* name_;
    std::optional<std::string> old_;
};

// A PNG file's bytes, with alpha.
std::string pngOf(const Image& image);

// The share of pixels in which some colour differs by more than `steps`.
double shareDiffering(const Image& a, const Image& b, int steps);

// Waits for it, however slow the machine is; false if it has still not come after a minute.
bool eventually(const std::function<bool()>& holds);

// $BSPWALK_RANDOM_ACTIONS asks for a longer run.
inline size_t randomActionsWanted(size_t usual) {
    const char* given = std::getenv("BSPWALK_RANDOM_ACTIONS");
    return given != nullptr ? std::stoul(given) : usual;
}

testing::AssertionResult mentions(const std::string& text, std::initializer_list<std::string_view> parts);

}  // namespace bspwalk
