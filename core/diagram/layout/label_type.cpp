#include "core/diagram/layout/label_type.h"

#include <algorithm>
#include <optional>

namespace launchscope::diagram {

namespace {

constexpr Font asideFont = Font::Note;
constexpr double beforeAside = 9;
/// A width that has been stored as a float may be a hair short.
constexpr double rounding = 0.01;

bool beginsIdeograph(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text.front());
    return lead >= 0xe4 && lead <= 0xe9;
}

/// Roughly in the widths of a Latin letter: an ideograph has three bytes and is twice as wide.
int roughWidthOf(std::string_view text) {
    int thirds = 0;
    for (const unsigned char byte : text) {
        thirds += byte < 0x80 ? 3 : 2;
    }
    return thirds / 3;
}

/// How unwelcome a break between the two is, in letters of unevenness; nothing where there may be none.
std::optional<int> costOfBreak(std::string_view before, std::string_view after) {
    if (after.front() == ' ' || after.starts_with("+") || after.starts_with("？")) {
        return std::nullopt;
    }
    if (before.ends_with("? ") || before.ends_with("？ ") || before.ends_with(": ") || before.ends_with("：")) {
        return 0;
    }
    if (after.front() == '(' || before.ends_with(", ") || before.ends_with("，")) {
        return 1;
    }
    if (before.back() == ' ') {
        return 7;
    }
    const bool dot = before.size() > 1 && before.back() == '.' && before[before.size() - 2] != '/';
    if (dot || after.front() == '$') {
        return before.find('(') == std::string_view::npos ? 3 : 9;
    }
    const bool betweenIdeographs =
        before.size() >= 3 && beginsIdeograph(before.substr(before.size() - 3)) && beginsIdeograph(after);
    return betweenIdeographs ? std::optional(10) : std::nullopt;
}

std::size_t bestBreakOf(std::string_view text) {
    constexpr std::size_t longestTried = 400;
    std::size_t best = text.size();
    int least = roughWidthOf(text) + 2;
    for (std::size_t at = 1; at < std::min(text.size(), longestTried); ++at) {
        if (const auto cost = costOfBreak(text.substr(0, at), text.substr(at))) {
            const int score = *cost + std::max(roughWidthOf(text.substr(0, at)), roughWidthOf(text.substr(at)));
            best = score < least ? at : best;
            least = std::min(least, score);
        }
    }
    return best;
}

} // namespace

LabelType::LabelType(const Measure& measure, std::string text, Font font, std::string aside)
    : measure_(&measure), font_(font), whole_(pieceOf(std::move(text), font)), head_(whole_),
      aside_(pieceOf(std::move(aside), asideFont)) {
    // What is short stays whole: two stubs of lines would look worse than a wider gap.
    constexpr double shortest = 130;
    if (const std::size_t at = bestBreakOf(whole_.text); at < whole_.text.size() && whole_.width > shortest) {
        head_ = pieceOf(whole_.text.substr(0, whole_.text.find_last_not_of(' ', at - 1) + 1), font);
        tail_ = pieceOf(whole_.text.substr(at), font);
    }
}

LabelType::Piece LabelType::pieceOf(std::string text, Font font) const {
    const double width = text.empty() ? 0 : measure_->widthOf(text, font);
    return {.text = std::move(text), .width = width};
}

double LabelType::wide() const {
    return whole_.width + (aside_.text.empty() ? 0 : beforeAside + aside_.width);
}

double LabelType::narrow() const {
    return std::max({head_.width, tail_.width, aside_.width});
}

TextBlock LabelType::setIn(double room) const {
    room += rounding;
    TextBlock block;
    const bool whole = whole_.width <= room;
    addLines(block, whole ? whole_ : head_, false, room);
    if (!whole && !tail_.text.empty()) {
        addLines(block, tail_, false, room);
    }
    if (aside_.text.empty()) {
        return block;
    }
    if (const double start = (whole                ? whole_
                              : tail_.text.empty() ? head_
                                                   : tail_)
                                 .width +
                             beforeAside;
        start + aside_.width <= room) {
        block.runs.push_back({.text = aside_.text,
                              .font = asideFont,
                              .start = {start, block.height - (size::labelLine / 2)},
                              .aside = true});
        block.width = std::max(block.width, start + aside_.width);
    } else {
        addLines(block, aside_, true, room);
    }
    return block;
}

void LabelType::addLines(TextBlock& block, const Piece& piece, bool aside, double room) const {
    constexpr std::size_t mostLines = 4;
    const Font font = aside ? asideFont : font_;
    const auto add = [&](std::string text, double width) {
        block.runs.push_back({.text = std::move(text),
                              .font = font,
                              .start = {0, block.height + (size::labelLine / 2)},
                              .aside = aside});
        block.width = std::max(block.width, width);
        block.height += size::labelLine;
    };
    if (piece.width <= room) {
        add(piece.text, piece.width);
        return;
    }
    for (const std::string& line : measure_->wrapAtMost(piece.text, font, room, mostLines)) {
        add(line, measure_->widthOf(line, font));
    }
}

} // namespace launchscope::diagram
