#pragma once

#include "core/diagram/diagram.h"

#include <optional>

namespace launchscope::diagram {

/// What kind of difference a row of two diagrams shows, as far as its colour goes.
enum class Tone : std::uint8_t { Same, Gone, Added, Reordered, Changed, Renamed };

/// What stands between and beneath the two sides of a row.
struct Verdict {
    Tone tone = Tone::Same;
    std::string tag;
    std::string remark;
};

/// What is laid out together: one diagram, or two whose rows line up. The diagrams must outlive it.
struct Spread {
    struct Side {
        const Diagram* diagram = nullptr;
        /// Empty if it is the only one.
        std::string name;
        /// The spread's row for each of its own. Empty if it is the only side.
        std::vector<std::size_t> rows;
    };

    std::vector<Side> sides;
    std::vector<Band> bands;
    std::function<std::string(const Band&)> title;
    /// One for each row, if there are two sides.
    std::vector<Verdict> verdicts;

    static Spread of(const Diagram& diagram);

    [[nodiscard]] std::size_t size() const { return bands.empty() ? 0 : bands.back().rows.end; }
    [[nodiscard]] std::size_t bandOf(std::size_t row) const;
    [[nodiscard]] std::size_t rowOf(std::size_t side, std::size_t ownRow) const;
    /// The rows of that side's diagram that lie among these.
    [[nodiscard]] RowRange ownRows(std::size_t side, RowRange rows) const;
    [[nodiscard]] std::optional<std::size_t> ownRow(std::size_t side, std::size_t row) const;
    /// Those of all sides, in order.
    [[nodiscard]] std::vector<Mark> marks() const;
};

} // namespace launchscope::diagram
