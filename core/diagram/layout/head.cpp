#include "core/diagram/layout/head.h"

#include <algorithm>

namespace launchscope::diagram {

namespace {

constexpr double titleLine = 24;
constexpr double closedCard = 38;
constexpr double processLine = 20;
constexpr double nameLine = 14;
constexpr double aroundNames = 8;
constexpr double betweenLeads = 3;
constexpr double beneathCards = 4;

double cardsTopOf(const Layout& layout) {
    return layout.style() != Style::Overview || layout.sides() > 1 ? titleLine : beneathCards;
}

double cardHeightOf(const Layout& layout, const Section& section) {
    double height = 0;
    for (std::size_t side = 0; side < layout.sides(); ++side) {
        for (const Column& column : section.panels[side].columns) {
            const auto lines = static_cast<double>(layout.metrics(side).nameOf(column.lane).lines.size());
            height = std::max(height, lines == 0 ? closedCard : processLine + (lines * nameLine) + aroundNames);
        }
    }
    return height;
}

std::vector<Run> headingIn(const Box& card, const Metrics::Title& title, bool open) {
    const Heading& heading = title.heading;
    const auto runsAt = [&](Point prefix, Point name) {
        return std::vector<Run>{{.text = heading.prefix, .font = Font::Thread, .start = prefix, .aside = true},
                                {.text = heading.name, .font = Font::Process, .start = name}};
    };
    const double y = open ? card.y + (processLine / 2) + 1 : card.middle();
    if (!open && !heading.prefix.empty()) {
        return runsAt({card.centre() - (title.prefixWidth / 2), y - 8}, {card.centre() - (title.nameWidth / 2), y + 7});
    }
    if (const double both = title.prefixWidth + title.nameWidth; !heading.prefix.empty() && both + 10 <= card.width) {
        const double left = card.centre() - (both / 2);
        return runsAt({left, y + 1}, {left + title.prefixWidth, y});
    }
    return {{.text = heading.name, .font = Font::Process, .start = {card.centre() - (title.nameWidth / 2), y}}};
}

LaneHeader headerOf(const Layout& layout, const Section& section, std::size_t side, std::size_t index, Box cards) {
    const Column& column = section.panels[side].columns[index];
    const Metrics::Name& name = layout.metrics(side).nameOf(column.lane);
    const double x = layout.xOf(side) + column.headX;
    LaneHeader header{.side = side,
                      .lane = column.lane,
                      .box = {.x = x - (name.width / 2) - 4,
                              .y = cards.y + processLine + 1,
                              .width = name.width + 8,
                              .height = cards.height - processLine - 5},
                      .lead = {{x, cards.bottom()}}};
    double y = header.box.middle() - (nameLine * (static_cast<double>(name.lines.size()) - 1) / 2);
    for (const std::string& line : name.lines) {
        const double width = layout.measure().widthOf(line, Font::Thread);
        header.runs.push_back({.text = line, .font = Font::Thread, .start = {x - (width / 2), y}});
        y += nameLine;
    }
    const double lifeline = layout.xOf(side) + column.x;
    if (lifeline != x) {
        const double turn = cards.bottom() + beneathCards + (betweenLeads * static_cast<double>(index));
        header.lead.insert(header.lead.end(), {{x, turn}, {lifeline, turn}});
    }
    header.lead.push_back({lifeline, section.headHeight});
    return header;
}

void addCards(Head& head, const Layout& layout, const Section& section, std::size_t side) {
    const Lanes& lanes = layout.diagram(side).lanes();
    const std::vector<Column>& columns = section.panels[side].columns;
    const Box cards{.y = cardsTopOf(layout), .height = cardHeightOf(layout, section)};
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const Column& column = columns[index];
        const double left = layout.xOf(side) + column.headX - (column.headWidth / 2) + 2;
        if (index == 0 || head.cards.back().group != lanes[column.lane].group) {
            head.cards.push_back(
                {.side = side, .group = lanes[column.lane].group, .box = {left, cards.y, 0, cards.height}});
        }
        Card& card = head.cards.back();
        card.box.width = left + column.headWidth - 4 - card.box.x;
        // The last process's box also holds the labels that hang to the right of its last class.
        if (index + 1 == columns.size() && lanes.areClasses()) {
            const double right = std::min<double>(section.panels[side].labelsRight + 4, layout.panelWidth());
            card.box.width = std::max(card.box.width, layout.xOf(side) + right - card.box.x);
        }
        card.runs = headingIn(card.box, layout.metrics(side).titleOf(card.group), lanes.groupOf(column.lane).open);
        head.lanes.push_back(headerOf(layout, section, side, index, cards));
    }
}

/// From the right end of the title's line, for as long as there is room.
void addIdle(Head& head, const Layout& layout, const Section& section) {
    constexpr std::size_t mostChips = 8;
    const Diagram& diagram = layout.diagram(0);
    const std::string word = diagram.narrator().catalog().text("diagram.idle");
    const double wordWidth = layout.measure().widthOf(word, Font::Thread) + 6;
    double x = layout.xOf(0) + layout.panelWidth();
    for (std::size_t group = diagram.lanes().groups().size(); group-- > 0 && head.idle.size() < mostChips;) {
        if (std::ranges::find(head.cards, group, &Card::group) != head.cards.end() ||
            diagram.livesIn(group, section.rows).empty()) {
            continue;
        }
        const std::string& name = layout.metrics(0).titleOf(group).heading.name;
        const double width = layout.measure().widthOf(name, Font::Thread) + 12;
        if (x - width - wordWidth < head.phase.right() + (2 * size::margin)) {
            break;
        }
        const Box box{.x = x - width, .y = 4, .width = width, .height = titleLine - 8};
        head.idle.push_back({.group = group,
                             .box = box,
                             .run = {.text = name, .font = Font::Thread, .start = {box.x + 6, box.middle()}}});
        x = box.x - 4;
    }
    if (!head.idle.empty()) {
        head.titles.push_back(
            {.text = word, .font = Font::Thread, .start = {x - wordWidth + 4, titleLine / 2}, .aside = true});
    }
}

void addTitles(Head& head, const Layout& layout, const Section& section, bool repeated) {
    const Spread& spread = layout.spread();
    double room = layout.panelWidth();
    for (std::size_t side = 0; side < layout.sides() && layout.sides() > 1; ++side) {
        // The names stand on either side of the column between them.
        const double width = layout.measure().widthOf(spread.sides[side].name, Font::Process);
        head.titles.push_back({.text = spread.sides[side].name,
                               .font = Font::Process,
                               .start = {layout.xOf(side) + (side == 0 ? room - width : 0), titleLine / 2}});
        room -= side == 0 ? width + size::margin : 0;
    }
    if (layout.style() == Style::Overview) {
        return;
    }
    const Band& band = spread.bands[spread.bandOf(section.rows.begin)];
    std::string title = spread.title(band);
    if (repeated || band.rows.begin < section.rows.begin) {
        title = layout.diagram(0).narrator().catalog().text("diagram.continued", {{"phase", title}});
    }
    if (layout.measure().widthOf(title, Font::Phase) > room) {
        title = layout.measure().elide(title, Font::Phase, room);
    }
    head.phase = {layout.xOf(0), 0, layout.measure().widthOf(title, Font::Phase), titleLine};
    head.titles.push_back({.text = std::move(title), .font = Font::Phase, .start = {head.phase.x, titleLine / 2}});
}

} // namespace

double headHeightOf(const Layout& layout, const Section& section) {
    std::size_t leads = 0;
    for (const Panel& panel : section.panels) {
        leads = std::max(leads, layout.style() == Style::Tree ? panel.columns.size() : 0);
    }
    return cardsTopOf(layout) + cardHeightOf(layout, section) + beneathCards +
           (betweenLeads * static_cast<double>(leads));
}

Head headOf(const Layout& layout, const Section& section, bool repeated) {
    Head head;
    addTitles(head, layout, section, repeated);
    for (std::size_t side = 0; side < layout.sides(); ++side) {
        addCards(head, layout, section, side);
    }
    if (layout.sides() == 1 && layout.style() != Style::Overview) {
        addIdle(head, layout, section);
    }
    return head;
}

} // namespace launchscope::diagram
