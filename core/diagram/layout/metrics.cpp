#include "core/diagram/layout/metrics.h"

#include <algorithm>

namespace launchscope::diagram {

namespace {

Font fontOf(const Label& label) {
    if (label.mark == Mark::Action) {
        return Font::Process;
    }
    if (!label.code) {
        return Font::Words;
    }
    return label.mark == Mark::Callback ? Font::Callback : Font::Code;
}

/// Where the word begins that is nearest the middle of a name such as "ActivityTaskManagerService" or
/// "ActivityManager:procStart"; its end if it has only one.
std::size_t middleWordOf(std::string_view name) {
    if (const auto colon = name.find(':'); colon != std::string_view::npos) {
        return colon;
    }
    std::size_t best = name.size();
    const auto longerLine = [&](std::size_t at) { return std::max(at, name.size() - at); };
    for (std::size_t at = 1; at < name.size(); ++at) {
        const bool beginsWord = name[at] >= 'A' && name[at] <= 'Z' && name[at - 1] >= 'a' && name[at - 1] <= 'z';
        best = beginsWord && longerLine(at) < longerLine(best) ? at : best;
    }
    return best;
}

} // namespace

Heading headingOf(std::string_view process) {
    const std::string name = oneLine(process);
    // An isolated process is named after its service's class as well, and that is what tells it apart.
    constexpr std::size_t longestSuffix = 12;
    const auto colon = name.find(':');
    const bool namesAClass = colon != std::string::npos && name.size() - colon > longestSuffix;
    const auto dot = name.rfind('.', namesAClass ? std::string::npos : colon);
    if (dot == std::string::npos || dot + 1 == name.size()) {
        return {.name = name};
    }
    return {.prefix = name.substr(0, dot + 1), .name = name.substr(dot + 1)};
}

bool hasSign(Mark mark) {
    return mark >= Mark::Branch && mark <= Mark::Throw;
}

double paddingOf(Mark mark) {
    return mark == Mark::Callback || mark == Mark::Action ? 9 : 3;
}

double badgeWidthFor(std::size_t number) {
    return std::max(16.0, 5 + (8 * static_cast<double>(std::to_string(number).size())));
}

Metrics::Metrics(const Diagram& diagram, const Measure& measure, std::vector<std::uint32_t> numbers, double panelWidth)
    : diagram_(&diagram), measure_(&measure), numbers_(std::move(numbers)),
      // Two headers must always fit beside each other, since a single arrow needs them.
      widestName_(std::min(320.0, (panelWidth / 2) - 26)), narrow_(panelWidth < 1000),
      badgeWidth_(numbers_.empty() ? 0 : badgeWidthFor(std::ranges::max(numbers_))), types_(diagram.labels().size()),
      names_(diagram.lanes().size()), titles_(diagram.lanes().groups().size()) {}

const LabelType& Metrics::typeOf(std::size_t row) const {
    std::optional<LabelType>& type = types_[diagram_->rows()[row].label];
    if (!type) {
        const Label& label = diagram_->labelOf(row);
        type.emplace(*measure_, label.text, fontOf(label), label.aside);
    }
    return *type;
}

double Metrics::leadOf(std::size_t row) const {
    // A tree has a column for its numbers, or its left edge would be ragged.
    return numberOf(row) > 0 && diagram_->style() != Style::Tree ? badgeWidth_ + 2 : 0;
}

double Metrics::trimOf(std::size_t row) const {
    const Mark mark = diagram_->rows()[row].mark;
    return leadOf(row) + (2 * paddingOf(mark)) + (hasSign(mark) ? size::sign : 0);
}

std::string Metrics::fitted(const std::string& text, Font font) const {
    return measure_->widthOf(text, font) <= widestName_ ? text : measure_->elide(text, font, widestName_);
}

const Metrics::Name& Metrics::nameOf(LaneId lane) const {
    std::optional<Name>& name = names_[lane];
    if (!name) {
        const std::string whole = diagram_->nameOf(lane);
        const auto inner = diagram_->lanes().areClasses() ? whole.rfind('$') : std::string::npos;
        name.emplace();
        for (const std::string& part : {whole.substr(0, inner), whole.substr(std::min(inner, whole.size()))}) {
            constexpr double longName = 105;
            const bool breaks = narrow_ && measure_->widthOf(part, Font::Thread) > longName;
            const std::size_t at = breaks ? middleWordOf(part) : part.size();
            for (const std::string& line : {part.substr(0, at), part.substr(at)}) {
                if (!line.empty()) {
                    name->lines.push_back(fitted(line, Font::Thread));
                    name->width = std::max(name->width, measure_->widthOf(name->lines.back(), Font::Thread));
                }
            }
        }
    }
    return *name;
}

const Metrics::Title& Metrics::titleOf(std::size_t group) const {
    std::optional<Title>& title = titles_[group];
    if (!title) {
        const Heading whole = headingOf(diagram_->lanes().groups()[group].name);
        title = {.heading = {.prefix = fitted(whole.prefix, Font::Thread), .name = fitted(whole.name, Font::Process)}};
        title->prefixWidth = measure_->widthOf(title->heading.prefix, Font::Thread);
        title->nameWidth = measure_->widthOf(title->heading.name, Font::Process);
    }
    return *title;
}

} // namespace launchscope::diagram
