#pragma once

#include "core/diagram/layout/panel.h"
#include "core/diagram/spread.h"

namespace launchscope::diagram {

struct LayoutOptions {
    double width = 0;
    /// At either side, for what the window puts there.
    double margin = 0;
    /// One for each row, or none. They stand in a column on the right, and a row grows to hold its own.
    std::vector<std::string> commentary;
    /// Arrows, and rows with commentary, have numbers.
    bool numbered = false;
    /// The commentary is shown elsewhere, and only decides which rows have numbers.
    bool commentaryApart = false;
    /// The overview has a column with the phases' titles.
    bool titled = true;
};

/// Rows that share their lanes and a head that names those: a phase, part of one or, in the overview, several.
struct Section {
    RowRange rows;
    /// Of its head. The rows follow.
    double top = 0;
    double headHeight = 0;
    /// One for each side.
    std::vector<Panel> panels;
};

/// Where the parts of a spread lie. It is cut into sections that each fit the width, so nothing is ever scrolled
/// sideways or shrunk. Each label stays within its own row and clear of all bars.
/// The spread's diagrams and the measure must outlive it.
class Layout {
public:
    /// Between two sides.
    static constexpr double tagColumn = 92;

    Layout(Spread spread, const Measure& measure, const LayoutOptions& options);

    [[nodiscard]] const Spread& spread() const { return spread_; }
    [[nodiscard]] const Measure& measure() const { return *measure_; }
    [[nodiscard]] const Metrics& metrics(std::size_t side) const { return metrics_[side]; }
    [[nodiscard]] const Diagram& diagram(std::size_t side) const { return metrics_[side].diagram(); }
    [[nodiscard]] std::size_t sides() const { return metrics_.size(); }
    [[nodiscard]] Style style() const { return diagram(0).style(); }

    [[nodiscard]] double width() const { return width_; }
    [[nodiscard]] double height() const { return tops_.back(); }
    [[nodiscard]] double margin() const { return margin_; }
    /// The width beyond which it would be no clearer.
    [[nodiscard]] double idealWidth() const;
    /// Where that side's panels begin. In the overview, the phases' titles stand to the left of the first.
    [[nodiscard]] double xOf(std::size_t side) const;
    [[nodiscard]] double panelWidth() const { return panelWidth_; }
    [[nodiscard]] double commentaryX() const { return xOf(sides() - 1) + panelWidth_ + size::margin; }
    /// A phase's title in the overview's column.
    [[nodiscard]] TextBlock titleOf(const Band& band) const;

    [[nodiscard]] const std::vector<Section>& sections() const { return sections_; }
    [[nodiscard]] const Section& sectionOf(std::size_t row) const;
    [[nodiscard]] const Section& sectionAt(double y) const;
    [[nodiscard]] double bottomOf(const Section& section) const { return blockTop(section.rows.end); }

    [[nodiscard]] double rowTop(std::size_t row) const { return tops_[row]; }
    /// Of the labels and arrows alone, without what commentary or a remark adds.
    [[nodiscard]] double rowHeight(std::size_t row) const;
    /// Like `rowTop`, but above the head if the row begins a section. It also takes the number of rows.
    [[nodiscard]] double blockTop(std::size_t row) const;
    /// Nothing in a head.
    [[nodiscard]] std::optional<std::size_t> rowAt(double y) const;
    [[nodiscard]] RowRange rowsBetween(double top, double bottom) const;

    [[nodiscard]] const LabelPlace& placeOf(std::size_t side, std::size_t own) const { return places_[side][own]; }
    /// Of that side's label and arrow.
    [[nodiscard]] double heightOf(std::size_t side, std::size_t own) const;
    /// Whether the row's label stands above its arrow, and not beside its lane.
    [[nodiscard]] bool isAboveLine(std::size_t side, std::size_t own) const;
    /// The lines of the row's commentary, or of its remark if there are two sides.
    [[nodiscard]] std::span<const std::string> noteOf(std::size_t row) const;
    /// Of its first line.
    [[nodiscard]] double noteTop(std::size_t row) const;

private:
    void measureTitles();
    void wrapNotes(std::span<const std::string> commentary, double column);
    [[nodiscard]] Panel arrange(std::size_t side, RowRange rows, bool forGood);
    [[nodiscard]] bool fits(RowRange rows, Fit least);
    void cutIntoSections();
    void cutPhase(RowRange rows);
    void addSection(RowRange rows);

    Spread spread_;
    const Measure* measure_;
    std::vector<Metrics> metrics_;
    double width_;
    double margin_;
    double titleColumn_ = 0;
    double panelWidth_ = 0;
    std::vector<Section> sections_;
    /// By side, and by its own rows.
    std::vector<std::vector<LabelPlace>> places_;
    std::vector<double> tops_;
    /// Each note once, and for each row the index of its own, if any row has one. The first is empty.
    std::vector<std::vector<std::string>> notes_;
    std::vector<std::uint32_t> noteOfRow_;
};

} // namespace launchscope::diagram
