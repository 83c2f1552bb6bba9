#pragma once

#include <string>
#include <vector>

#include "base/stopwatch.h"

namespace bspwalk {

// The latest thing to tell the user. A failure stays until it is dismissed; other news goes by itself.
struct Notices {
    std::string failure;
    std::string news;
    Stopwatch sinceNews;

    void tell(std::string text) {
        news = std::move(text);
        sinceNews = {};
    }
    // The first, and how many more there are.
    void tellOf(const std::vector<std::string>& messages) {
        if (!messages.empty()) {
            tell(messages[0] + (messages.size() > 1 ? " (and " + std::to_string(messages.size() - 1) + " more)" : ""));
        }
    }
    double secondsOfNewsLeft() const {
        return news.empty() ? 0 : std::min(3 + 0.03 * double(news.size()), 7.0) - sinceNews.seconds();
    }
};

}  // namespace bspwalk
