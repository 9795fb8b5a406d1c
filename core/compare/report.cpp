#include "core/compare/report.h"

#include "core/report/wrap.h"
#include "core/trace/names.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace launchscope::compare {

namespace {

using Json = nlohmann::ordered_json;

char signOf(const Entry& entry) {
    if (entry.changes.empty()) {
        return ' ';
    }
    if (entry.steps.left == trace::none || entry.steps.right == trace::none) {
        return entry.steps.left == trace::none ? '+' : '-';
    }
    return entry.differsBeyondNames() ? '!' : '~';
}

std::string lineOf(const Comparison& comparison, std::size_t row) {
    const Entry& entry = comparison.entries()[row];
    const Side side = entry.leadingSide();
    const trace::Trace& trace = comparison.trace(side);
    const trace::StepId step = entry.stepOn(side);
    std::string text = comparison.caption(row, side);
    if (const std::string left = comparison.caption(row, Side::Left); !left.empty() && left != text) {
        text = fmt::format("{}  =>  {}", left, text);
    }
    if (trace.steps[step].thread != trace::outsideThread) {
        text = fmt::format("{}: {}", diagram::oneLine(trace.processOf(step).name), text);
    }
    return fmt::format("{} {}{}\n", signOf(entry), text,
                       entry.changes.empty() ? "" : "  [" + comparison.tag(row) + ']');
}

Json stepJson(const Comparison& comparison, std::size_t row, Side side) {
    const trace::StepId step = comparison.entries()[row].stepOn(side);
    if (step == trace::none) {
        return nullptr;
    }
    const trace::Trace& trace = comparison.trace(side);
    Json json{{"step", step},
              {"kind", trace::nameOf(trace.steps[step].kind)},
              {"process", trace.processOf(step).name},
              {"thread", trace.threadOf(step).name},
              {"caption", comparison.caption(row, side)}};
    if (const trace::Method* method = trace.methodOf(step)) {
        json["method"] = method->name;
    }
    return json;
}

} // namespace

std::string writeText(const Comparison& comparison, std::string_view title) {
    std::string text = fmt::format("{}\n- {}\n+ {}\n", diagram::oneLine(title), comparison.release(Side::Left),
                                   comparison.release(Side::Right));
    const std::vector<std::string> remarks = comparison.remarks();
    for (const diagram::Band& band : comparison.bands()) {
        text += fmt::format("\n== {} ==\n", comparison.title(band));
        for (std::size_t row = band.rows.begin; row < band.rows.end; ++row) {
            text += lineOf(comparison, row);
            for (const std::string& line : report::wrapped(remarks[row], 94)) {
                text += fmt::format("      {}\n", line);
            }
        }
    }
    return text + fmt::format("\n{}\n", comparison.summary());
}

std::string writeJson(const Comparison& comparison) {
    Json rows = Json::array();
    for (std::size_t row = 0; row < comparison.entries().size(); ++row) {
        const Entry& entry = comparison.entries()[row];
        const trace::Trace& trace = comparison.trace(entry.leadingSide());
        const trace::StepId step = entry.stepOn(entry.leadingSide());
        Json json{{"operation", trace.operationOf(step)},
                  {"action", trace.actionOf(step)},
                  {"left", stepJson(comparison, row, Side::Left)},
                  {"right", stepJson(comparison, row, Side::Right)},
                  {"changes", Json::array()}};
        for (const Change change : entry.changes) {
            json["changes"].push_back(nameOf(change));
        }
        if (!entry.changes.empty()) {
            json["text"] = comparison.sentence(row);
        }
        if (entry.steps.elsewhere != trace::none) {
            json["elsewhere"] = entry.steps.elsewhere;
        }
        rows.push_back(std::move(json));
    }
    const Json whole{{"format", 1},
                     {"android", {comparison.trace(Side::Left).android, comparison.trace(Side::Right).android}},
                     {"rows", std::move(rows)}};
    return whole.dump(1, ' ', false, Json::error_handler_t::replace) + '\n';
}

} // namespace launchscope::compare
