#include "core/source/java.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <optional>
#include <span>

namespace launchscope::source {

namespace {

constexpr auto javaKeywords = std::to_array<std::string_view>(
    {"abstract",     "assert",  "boolean",   "break",      "byte",       "case",  "catch",     "char",     "class",
     "continue",     "default", "do",        "double",     "else",       "enum",  "extends",   "final",    "finally",
     "float",        "for",     "if",        "implements", "instanceof", "int",   "interface", "long",     "native",
     "new",          "private", "protected", "public",     "return",     "short", "static",    "super",    "switch",
     "synchronized", "this",    "throw",     "throws",     "try",        "var",   "void",      "volatile", "while"});

struct Token {
    std::string_view text;
    int line = 0;
    /// The blanks before it, back to the token before or to the start of its line.
    std::string_view space;
};

bool isWordByte(char letter) {
    const auto byte = static_cast<unsigned char>(letter);
    return std::isalnum(byte) != 0 || byte == '_' || byte == '$' || byte >= 0x80;
}

bool isComment(const Token& token) {
    return token.text.starts_with("//") || token.text.starts_with("/*");
}

/// A literal or comment that is never closed ends with its line or with the text.
std::size_t tokenLength(std::string_view rest) {
    if (rest.starts_with("//")) {
        return std::min(rest.find('\n'), rest.size());
    }
    if (rest.starts_with("/*")) {
        return std::min(rest.find("*/", 2), rest.size() - 2) + 2;
    }
    std::size_t length = 1;
    if (const char first = rest.front(); first == '"' || first == '\'') {
        while (length < rest.size() && rest[length] != first && rest[length] != '\n') {
            length += rest[length] == '\\' ? 2U : 1U;
        }
        ++length;
    } else if (first == '@' || isWordByte(first)) {
        while (length < rest.size() && isWordByte(rest[length])) {
            ++length;
        }
    }
    return std::min(length, rest.size());
}

std::vector<Token> tokensOf(std::string_view java) {
    constexpr std::string_view blanks = " \t\r\n\f";
    std::vector<Token> tokens;
    int line = 1;
    for (auto start = java.find_first_not_of(blanks); start != std::string_view::npos;
         start = java.find_first_not_of(blanks)) {
        const std::string_view space = java.substr(0, start);
        const std::string_view text = java.substr(start, tokenLength(java.substr(start)));
        line += static_cast<int>(std::ranges::count(space, '\n'));
        tokens.push_back({.text = text, .line = line, .space = space.substr(space.rfind('\n') + 1)});
        line += static_cast<int>(std::ranges::count(text, '\n'));
        java.remove_prefix(start + text.size());
    }
    return tokens;
}

using Tokens = std::span<const Token>;

/// The size of `tokens` if the bracket at `open` is never closed.
std::size_t closingBracket(Tokens tokens, std::size_t open, std::string_view close) {
    int depth = 0;
    for (std::size_t at = open; at < tokens.size(); ++at) {
        depth += (tokens[at].text == tokens[open].text ? 1 : 0) - (tokens[at].text == close ? 1 : 0);
        if (depth == 0) {
            return at;
        }
    }
    return tokens.size();
}

/// From the start of the name's line to the end of the body; nothing if the name is only used here.
std::optional<Tokens> declarationAt(Tokens tokens, std::size_t name) {
    if (name == 0 || name + 1 == tokens.size() || tokens[name + 1].text != "(" || tokens[name - 1].text == "new" ||
        tokens[name - 1].text == ".") {
        return std::nullopt;
    }
    std::size_t first = name;
    bool isNative = false;
    while (first > 0 && tokens[first - 1].line == tokens[name].line) {
        --first;
        isNative = isNative || tokens[first].text == "native";
    }
    const auto belongsToThrows = [](const Token& token) {
        return isWordByte(token.text.front()) || token.text == "," || token.text == "." || isComment(token);
    };
    std::size_t end = closingBracket(tokens, name + 1, ")") + 1;
    while (end < tokens.size() && belongsToThrows(tokens[end])) {
        ++end;
    }
    if (end >= tokens.size() || tokens[end].text != (isNative ? ";" : "{")) {
        return std::nullopt;
    }
    end = isNative ? end : std::min(closingBracket(tokens, end, "}"), tokens.size() - 1);
    return tokens.subspan(first, end - first + 1);
}

Style styleOf(const Token& token) {
    const std::string_view text = token.text;
    if (isComment(token)) {
        return Style::Comment;
    }
    if (text.front() == '@') {
        return Style::Annotation;
    }
    if (text.front() == '"' || text.front() == '\'' || (text.front() >= '0' && text.front() <= '9') || text == "null" ||
        text == "true" || text == "false") {
        return Style::Literal;
    }
    return std::ranges::find(javaKeywords, text) == javaKeywords.end() ? Style::Plain : Style::Keyword;
}

int columnsOf(std::string_view blanks) {
    return static_cast<int>(std::ssize(blanks) + (3 * std::ranges::count(blanks, '\t')));
}

std::vector<CodeLine> linesOf(Tokens method, std::string_view callee) {
    std::vector<CodeLine> lines;
    const int margin = columnsOf(method.front().space);
    const auto add = [&](int number, std::string_view space, std::string_view text, Style style) {
        while (lines.empty() || lines.back().number < number) {
            lines.push_back({.number = lines.empty() ? number : lines.back().number + 1});
        }
        CodeLine& line = lines.back();
        if (line.pieces.empty()) {
            line.indent = std::max(columnsOf(space) - margin, 0);
        } else if (!space.empty()) {
            line.pieces.push_back({.text = " "});
        }
        line.pieces.push_back({.style = style, .text = std::string(text)});
    };
    bool inBody = false;
    for (std::size_t at = 0; at < method.size(); ++at) {
        const Token& token = method[at];
        const bool isCalled = inBody && token.text == callee && at + 1 < method.size() &&
                              (method[at + 1].text == "(" || (method[at - 1].text == ":" && token.space.empty()));
        inBody = inBody || token.text == "{";
        const Style style = isCalled ? Style::Callee : styleOf(token);
        std::string_view space = token.space;
        std::string_view rest = token.text;
        for (int number = token.line; !rest.empty(); ++number) { // a comment may span lines
            const std::string_view part = rest.substr(0, rest.find('\n'));
            add(number, space, part, style);
            rest.remove_prefix(std::min(part.size() + 1, rest.size()));
            space = rest.substr(0, rest.find_first_not_of(" \t"));
            rest.remove_prefix(space.size());
        }
    }
    return lines;
}

} // namespace

bool CodeLine::hasCallee() const {
    return std::ranges::find(pieces, Style::Callee, &Piece::style) != pieces.end();
}

std::optional<int> lineWith(std::span<const CodeLine> method, std::span<const std::string_view> pieces) {
    const auto squeezed = [](std::string text) {
        std::erase(text, ' ');
        return text;
    };
    for (const std::string_view wanted : pieces) {
        bool inBody = false;
        for (const CodeLine& line : method) {
            std::string code;
            for (const Piece& piece : line.pieces) {
                code += inBody && piece.style != Style::Comment ? piece.text : "";
                inBody = inBody || piece.text == "{";
            }
            if (squeezed(code).find(squeezed(std::string(wanted))) != std::string::npos) {
                return line.number;
            }
        }
    }
    return std::nullopt;
}

std::vector<CodeLine> methodIn(std::string_view java, std::string_view name, int nearLine, std::string_view callee) {
    const std::vector<Token> tokens = tokensOf(java);
    const auto distance = [&](Tokens method) {
        return std::max({method.front().line - nearLine, nearLine - method.back().line, 0});
    };
    Tokens nearest;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const auto method = tokens[at].text == name ? declarationAt(tokens, at) : std::nullopt;
        // Of two that hold the line, the later lies inside the earlier.
        if (method && (nearest.empty() || distance(*method) <= distance(nearest))) {
            nearest = *method;
        }
    }
    return nearest.empty() ? std::vector<CodeLine>() : linesOf(nearest, callee);
}

} // namespace launchscope::source
