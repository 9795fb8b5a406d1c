#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

/// Just enough of Java to cut a method out of its file and colour it.
namespace launchscope::source {

enum class Style : std::uint8_t { Plain, Keyword, Literal, Comment, Annotation, Callee };

struct Piece {
    Style style = Style::Plain;
    std::string text;
};

struct CodeLine {
    int number = 0;
    /// In columns, beyond that of the method's first line.
    int indent = 0;
    std::vector<Piece> pieces;

    [[nodiscard]] bool hasCallee() const;
};

/// The declaration of that name which holds `nearLine`, or else lies nearest to it. Calls of `callee` get their own
/// style. Empty if the text declares no such method.
std::vector<CodeLine> methodIn(std::string_view java, std::string_view name, int nearLine, std::string_view callee);

/// The first of the method's lines whose code has the first of these pieces that occurs at all. Blanks do not count.
std::optional<int> lineWith(std::span<const CodeLine> method, std::span<const std::string_view> pieces);

} // namespace launchscope::source
