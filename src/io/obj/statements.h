#pragma once

#include <string>
#include <string_view>

namespace bspwalk {

// Steps through the statements of an OBJ or MTL file: a keyword and its words, whatever the line ends, with
// continued lines joined and blank lines and comments passed over.
class Statements {
public:
    explicit Statements(std::string_view text) : text_(text) {}

    // Advances to the next statement, or returns false at the end of the file.
    bool next();

    std::string_view keyword() const { return keyword_; }  // in lower case
    size_t line() const { return line_; }                  // where the statement starts, from 1
    double fractionRead() const { return double(at_) / double(text_.size()); }

    // Takes the statement's next word, which is empty at the end of the statement or at a comment.
    std::string_view takeWord();
    std::string_view peekWord() const { return Statements(rest_, 0).takeWord(); }
    // Takes the rest of the statement as one name. Only a lone # starts a comment, since "Material #25" is common.
    std::string_view takeName();

private:
    Statements(std::string_view rest, size_t line) : line_(line), rest_(rest) {}
    std::string_view takeLine();
    bool continues(std::string_view line) const;

    std::string_view text_;
    size_t at_ = 0;
    size_t linesTaken_ = 0;
    size_t line_ = 0;
    std::string keyword_;
    std::string_view rest_;
    std::string joined_;
};

}  // namespace bspwalk
