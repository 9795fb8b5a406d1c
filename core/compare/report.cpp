#include "core/compare/report.h"

#include "core/compare/highlights.h"
#include "core/report/wrap.h"
#include "core/trace/names.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <utility>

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

std::string prefaceOf(const Comparison& comparison) {
    std::string text;
    for (const Highlight& highlight : mainChanges(comparison)) {
        text += text.empty() ? fmt::format("\n== {} ==\n", comparison.catalog().text("compare.main.title")) : "";
        std::string_view bullet = "* ";
        for (const std::string& line : report::wrapped(fmt::format("[{}] {}", highlight.tag, highlight.text), 98)) {
            text += fmt::format("{}{}\n", std::exchange(bullet, "  "), line);
        }
    }
    for (const Side side : comparison.isOfAnEdit() ? std::span<const Side>(bothSides) : std::span<const Side>()) {
        text += fmt::format("\n== {} ==\n",
                            comparison.catalog().text("compare.tasks", {{"side", comparison.release(side)}}));
        for (const TaskStack& task : finalTasks(comparison, side)) {
            text += fmt::format("  {}: {}\n", task.title, task.line());
        }
    }
    return text;
}

Json placeJson(const Entry& entry) {
    const auto stepOn = [&](Side side) {
        return entry.stepOn(side) == trace::none ? Json() : Json(entry.stepOn(side));
    };
    return {{"left", stepOn(Side::Left)}, {"right", stepOn(Side::Right)}};
}

Json highlightsJson(const Comparison& comparison) {
    Json highlights = Json::array();
    for (const Highlight& highlight : mainChanges(comparison)) {
        highlights.push_back(placeJson(highlight.entry));
        highlights.back().update({{"change", nameOf(highlight.entry.changes.front())}, {"text", highlight.text}});
    }
    return highlights;
}

Json tasksJson(const Comparison& comparison, Side side) {
    Json tasks = Json::array();
    for (const TaskStack& task : finalTasks(comparison, side)) {
        tasks.push_back({{"id", std::stoi(task.id)}, {"activities", task.activities}});
    }
    return tasks;
}

Json eraJson(const Era& era) {
    static constexpr std::array states{"happens", "absent", "cannotRun"};
    Json json{{"android", Json::array()}, {"state", states.at(static_cast<std::size_t>(era.state))},
              {"steps", Json::array()},   {"what", era.what},
              {"where", era.where},       {"changes", Json::array()},
              {"text", era.sentence}};
    for (const auto& [release, step] : era.steps) {
        json["android"].push_back(release);
        json["steps"].push_back(step == trace::none ? Json() : Json(step));
    }
    for (const Change change : era.changes) {
        json["changes"].push_back(nameOf(change));
    }
    return json;
}

} // namespace

std::string writeText(const Comparison& comparison, std::string_view title) {
    std::string text = fmt::format("{}\n- {}\n+ {}\n", diagram::oneLine(title), comparison.release(Side::Left),
                                   comparison.release(Side::Right));
    text += prefaceOf(comparison);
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
    const auto decision = firstDecisionThatDiffers(comparison);
    const Json whole{
        {"format", 1},
        {"android", {comparison.trace(Side::Left).android, comparison.trace(Side::Right).android}},
        {"rows", std::move(rows)},
        {"main", highlightsJson(comparison)},
        {"firstDecision", decision ? placeJson(*decision) : Json()},
        {"tasks", {{"left", tasksJson(comparison, Side::Left)}, {"right", tasksJson(comparison, Side::Right)}}}};
    return whole.dump(1, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::string writeText(std::span<const StepHistory> histories, std::string_view title) {
    constexpr std::size_t indent = 15;
    std::string text = diagram::oneLine(title) + '\n';
    for (const StepHistory& history : histories) {
        text += fmt::format("\n== {} ({}) ==\n", history.title, history.operation);
        for (const Era& era : history.eras) {
            text +=
                fmt::format("{}{}{}{}\n", report::padded(era.releases, indent), era.what,
                            era.where.empty() ? "" : "  @ " + era.where, era.tag.empty() ? "" : "  [" + era.tag + ']');
            for (const std::string& line : report::wrapped(era.sentence, 98 - indent)) {
                text += fmt::format("{}  {}\n", std::string(indent, ' '), line);
            }
        }
    }
    return text;
}

std::string writeJson(std::span<const StepHistory> histories) {
    Json all = Json::array();
    for (const StepHistory& history : histories) {
        Json eras = Json::array();
        std::ranges::transform(history.eras, std::back_inserter(eras), eraJson);
        all.push_back({{"operation", history.operation}, {"caption", history.title}, {"eras", std::move(eras)}});
    }
    return Json{{"format", 1}, {"histories", std::move(all)}}.dump(1, ' ', false, Json::error_handler_t::replace) +
           '\n';
}

} // namespace launchscope::compare
