#include "core/diagram/layout/layout.h"

#include "core/diagram/layout/head.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace launchscope::diagram {

namespace {

constexpr double narrowestPanel = 240;
constexpr double afterSection = 8;
constexpr double noteInset = 4;
constexpr double afterTitle = 6;

} // namespace

Layout::Layout(Spread spread, const Measure& measure, const LayoutOptions& options)
    : spread_(std::move(spread)), measure_(&measure), width_(options.width), margin_(options.margin) {
    const auto count = static_cast<double>(spread_.sides.size());
    const bool commented = !options.commentaryApart && !std::ranges::all_of(options.commentary, &std::string::empty);
    const double column = commented ? std::floor(std::clamp(width_ * 0.32, 260.0, 420.0)) : 0;
    if (options.titled && spread_.sides.front().diagram->style() == Style::Overview) {
        measureTitles();
    }
    const double others = (2 * margin_) + titleColumn_ + column + ((count - 1) * tagColumn);
    panelWidth_ = std::floor(std::max(narrowestPanel, (width_ - others) / count));
    width_ = std::max(width_, others + (count * panelWidth_));

    for (const Spread::Side& side : spread_.sides) {
        metrics_.emplace_back(
            *side.diagram, measure,
            options.numbered ? side.diagram->numbers(options.commentary) : std::vector<std::uint32_t>(), panelWidth_);
        places_.emplace_back(side.diagram->rows().size());
    }
    wrapNotes(options.commentary, column);
    tops_.reserve(spread_.size() + 1);
    tops_.push_back(0);
    cutIntoSections();
}

void Layout::measureTitles() {
    constexpr double roomy = 1000;
    constexpr double widest = 200;
    std::set<std::string> titles;
    for (const Band& band : spread_.bands) {
        titles.insert(spread_.title(band));
    }
    for (const std::string& title : titles) {
        double width = measure_->widthOf(title, Font::Phase);
        if (const auto space = title.find(' '); width_ < roomy && space != std::string::npos) {
            width = std::max(measure_->widthOf(title.substr(0, space), Font::Phase),
                             measure_->widthOf(title.substr(space + 1), Font::Phase));
        }
        titleColumn_ = std::max(titleColumn_, std::ceil(std::min(width, widest)) + 1 + afterTitle);
    }
}

TextBlock Layout::titleOf(const Band& band) const {
    constexpr double line = 13;
    const std::string title = spread_.title(band);
    const double room = titleColumn_ - afterTitle;
    TextBlock block{.width = room};
    if (titleColumn_ == 0) {
        return {};
    }
    for (std::string& text : measure_->widthOf(title, Font::Phase) <= room
                                 ? std::vector{title}
                                 : measure_->wrapAtMost(title, Font::Phase, room, 2)) {
        block.runs.push_back({.text = std::move(text), .font = Font::Phase, .start = {0, block.height + (line / 2)}});
        block.height += line;
    }
    return block;
}

void Layout::wrapNotes(std::span<const std::string> commentary, double column) {
    constexpr double longestLine = 1000;
    const bool remarks = !spread_.verdicts.empty();
    if (column == 0 && !remarks) {
        return;
    }
    const double line = remarks ? std::min(longestLine, width_ - xOf(0) - margin_ - (2 * size::margin))
                                : column - (2 * size::margin) - metrics_.front().badgeWidth();
    std::map<std::string_view, std::uint32_t> known{{"", 0}};
    notes_.emplace_back();
    for (std::size_t row = 0; row < spread_.size(); ++row) {
        const std::string& text = remarks ? spread_.verdicts[row].remark : commentary[row];
        const auto [entry, isNew] = known.emplace(text, notes_.size());
        if (isNew) {
            notes_.push_back(measure_->wrap(text, Font::Note, line));
        }
        noteOfRow_.push_back(entry->second);
    }
}

Panel Layout::arrange(std::size_t side, RowRange rows, bool forGood) {
    const RowRange own = spread_.ownRows(side, rows);
    if (own.empty()) {
        return {.fit = Fit::Clear};
    }
    const auto places = std::span(places_[side]).subspan(own.begin, forGood ? own.size() : 0);
    return (style() == Style::Tree ? arrangeTree : arrangeLanes)(metrics_[side], own, panelWidth_, places);
}

bool Layout::fits(RowRange rows, Fit least) {
    for (std::size_t side = 0; side < sides(); ++side) {
        if (arrange(side, rows, false).fit < least) {
            return false;
        }
    }
    return true;
}

void Layout::cutIntoSections() {
    // The work for a section grows with its length, and no reader needs the same lanes for longer.
    constexpr std::size_t mostPhasesTogether = 200;
    const std::vector<Band>& bands = spread_.bands;
    const auto rowsOf = [&](RowRange phases) {
        return RowRange{.begin = bands[phases.begin].rows.begin, .end = bands[phases.end - 1].rows.end};
    };
    for (RowRange phases; phases.begin < bands.size(); phases.begin = phases.end) {
        phases.end = phases.begin + 1;
        if (style() == Style::Overview) {
            phases.end =
                furthestEnd({.begin = phases.begin, .end = std::min(bands.size(), phases.begin + mostPhasesTogether)},
                            [&](RowRange some) { return fits(rowsOf(some), Fit::Clear); });
        }
        if (phases.size() > 1) {
            addSection(rowsOf(phases));
        } else {
            cutPhase(rowsOf(phases));
        }
    }
}

void Layout::cutPhase(RowRange rows) {
    const auto beginsWork = [&](std::size_t row) {
        const std::size_t side = spread_.ownRow(0, row) ? 0 : sides() - 1;
        return diagram(side).rows()[*spread_.ownRow(side, row)].mark < Mark::Reply;
    };
    const auto tight = [&](RowRange some) { return fits(some, Fit::Tight); };
    while (!rows.empty() && !tight(rows)) {
        // Lanes change most where a hop arrives, so a cut there is the least felt.
        const std::size_t furthest = furthestEnd(rows, tight);
        std::size_t end = furthest;
        const std::size_t earliest = rows.begin + ((furthest - rows.begin + 1) / 2);
        while (end > earliest && end < rows.end && !beginsWork(end)) {
            --end;
        }
        end = end < rows.end && beginsWork(end) && tight({.begin = rows.begin, .end = end}) ? end : furthest;
        addSection({.begin = rows.begin, .end = end});
        rows.begin = end;
    }
    if (!rows.empty()) {
        addSection(rows);
    }
}

void Layout::addSection(RowRange rows) {
    Section& section = sections_.emplace_back(Section{.rows = rows, .top = tops_.back()});
    for (std::size_t side = 0; side < sides(); ++side) {
        section.panels.push_back(arrange(side, rows, true));
    }
    section.headHeight = headHeightOf(*this, section);
    tops_.back() += section.headHeight;
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        double bottom = tops_[row] + rowHeight(row);
        if (const std::size_t lines = noteOf(row).size(); lines > 0) {
            bottom = std::max(bottom, noteTop(row) + (static_cast<double>(lines) * size::noteLine) + noteInset);
        }
        tops_.push_back(bottom);
    }
    tops_.back() += afterSection;
}

double Layout::idealWidth() const {
    double widest = 0;
    for (const Section& section : sections_) {
        for (const Panel& panel : section.panels) {
            widest = std::max<double>(widest, panel.idealWidth);
        }
    }
    return width_ - (static_cast<double>(sides()) * std::max(0.0, panelWidth_ - std::ceil(widest)));
}

double Layout::xOf(std::size_t side) const {
    return margin_ + titleColumn_ + (static_cast<double>(side) * (panelWidth_ + tagColumn));
}

const Section& Layout::sectionOf(std::size_t row) const {
    return *std::ranges::upper_bound(sections_, row, {}, [](const Section& section) { return section.rows.end; });
}

const Section& Layout::sectionAt(double y) const {
    return *std::prev(std::ranges::upper_bound(sections_.begin() + 1, sections_.end(), y, {}, &Section::top));
}

bool Layout::isAboveLine(std::size_t side, std::size_t own) const {
    const Row& row = diagram(side).rows()[own];
    return style() != Style::Tree && row.isArrow() && row.from.lane != row.to.lane;
}

double Layout::heightOf(std::size_t side, std::size_t own) const {
    const Row& row = diagram(side).rows()[own];
    const bool boxed = row.mark == Mark::Callback || row.mark == Mark::Action;
    const double usual = style() == Style::Tree && !row.isArrow() ? 6 : 9;
    return places_[side][own].height + (isAboveLine(side, own) ? 10 + (boxed ? 5 : 0) : boxed ? 10 : usual);
}

double Layout::rowHeight(std::size_t row) const {
    // In the overview, a phase of one row must hold two lines of its title.
    double height = style() == Style::Overview ? 26 : 0;
    for (std::size_t side = 0; side < sides(); ++side) {
        if (const auto own = spread_.ownRow(side, row)) {
            height = std::max(height, heightOf(side, *own));
        }
    }
    return height;
}

double Layout::blockTop(std::size_t row) const {
    if (row == spread_.size()) {
        return height();
    }
    const Section& section = sectionOf(row);
    return section.rows.begin == row ? section.top : tops_[row];
}

std::optional<std::size_t> Layout::rowAt(double y) const {
    const RowRange rows = rowsBetween(y, y);
    return y < height() && !rows.empty() && y >= tops_[rows.begin] ? std::optional(rows.begin) : std::nullopt;
}

RowRange Layout::rowsBetween(double top, double bottom) const {
    if (sections_.empty()) {
        return {};
    }
    const auto blockAt = [&](double y) {
        const auto begun =
            static_cast<std::size_t>(std::upper_bound(tops_.begin(), tops_.end() - 1, y) - tops_.begin());
        return std::max(sectionAt(y).rows.begin + 1, begun) - 1;
    };
    return {.begin = blockAt(top), .end = blockAt(bottom) + 1};
}

std::span<const std::string> Layout::noteOf(std::size_t row) const {
    return noteOfRow_.empty() ? std::span<const std::string>() : notes_[noteOfRow_[row]];
}

double Layout::noteTop(std::size_t row) const {
    return tops_[row] + (sides() > 1 ? rowHeight(row) + noteInset : noteInset - 2);
}

} // namespace launchscope::diagram
