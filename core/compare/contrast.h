#pragma once

#include "core/compare/alignment.h"
#include "core/text/catalog.h"

#include <array>
#include <string>
#include <vector>

namespace launchscope::compare {

enum class Side : std::uint8_t { Left, Right };
inline constexpr std::array bothSides{Side::Left, Side::Right};

/// How the right side differs from the left, the weightiest first.
enum class Change : std::uint8_t { Gone, Added, Reordered, Process, Thread, Mechanism, Outcome, Renamed };

/// As JSON and the text catalogues spell it.
std::string_view nameOf(Change change);

/// One row of a comparison. What is reordered has two: one where each side does it.
struct Entry {
    Pair steps;
    /// In order.
    std::vector<Change> changes;

    [[nodiscard]] trace::StepId stepOn(Side side) const { return side == Side::Left ? steps.left : steps.right; }
    /// The step on that side, here or elsewhere.
    [[nodiscard]] trace::StepId partnerOn(Side side) const {
        return stepOn(side) != trace::none ? stepOn(side) : steps.elsewhere;
    }
    /// The right side if it has a step here, and else the left.
    [[nodiscard]] Side leadingSide() const { return steps.right != trace::none ? Side::Right : Side::Left; }
    [[nodiscard]] bool differsBeyondNames() const { return !changes.empty() && changes.front() != Change::Renamed; }
};

/// Tells how the steps of two runs differ, and puts that into words. The traces must outlive it.
class Contrast {
public:
    Contrast(const trace::Trace& left, const trace::Trace& right, text::Language language)
        : left_(&left), right_(&right), language_(language) {}

    [[nodiscard]] bool isOfAnEdit() const { return left_->android == right_->android; }
    [[nodiscard]] const trace::Trace& trace(Side side) const { return side == Side::Left ? *left_ : *right_; }
    [[nodiscard]] const text::Catalog& catalog() const { return text::Catalog::of(language_); }
    /// "Android 10", or "Before the edit".
    [[nodiscard]] std::string release(Side side) const;

    [[nodiscard]] Entry entryOf(const Pair& pair) const;
    /// A word for its weightiest change; empty if it has none.
    [[nodiscard]] std::string tag(const Entry& entry) const;
    /// What the catalogue says of the releases between the two, for this operation, oldest first; mostly nothing.
    [[nodiscard]] std::vector<std::string> datedSentences(const Entry& entry) const;
    /// The dated sentences, if they account for how the entry differs.
    [[nodiscard]] std::vector<std::string> ownSentences(const Entry& entry) const;
    /// Its own sentences, or else a general one for each change.
    [[nodiscard]] std::vector<std::string> sentences(const Entry& entry) const;

private:
    [[nodiscard]] std::string generalSentence(const Entry& entry, Change change) const;

    const trace::Trace* left_;
    const trace::Trace* right_;
    text::Language language_;
};

} // namespace launchscope::compare
