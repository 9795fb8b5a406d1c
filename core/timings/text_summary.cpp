#include "core/logcat/reader.h"
#include "core/report/wrap.h"
#include "core/timings/summary.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <ostream>

namespace launchscope::timings {

namespace {

/// Milestones with their times, and the time from each to the next.
template <typename Milestones>
void writeMilestones(std::ostream& out, const Milestones& milestones, const text::Catalog& catalog) {
    std::optional<logcat::Millis> before;
    for (const auto& milestone : milestones) {
        const std::optional<logcat::Millis> ms = milestone.ms;
        out << fmt::format("  {:>9} {:>8}  {:<36} {}\n", ms ? fmt::format("{} ms", *ms) : "?",
                           ms && before ? fmt::format("{:+}", *ms - *before) : "", milestone.tag,
                           catalog.text("log.line", {{"line", std::to_string(milestone.line)}}));
        before = ms;
    }
}

void writeLaunch(std::ostream& out, const logcat::Launch& launch, std::size_t number, const text::Catalog& catalog) {
    out << '\n'
        << report::printable(
               catalog.text("log.launch", {{"number", std::to_string(number)},
                                           {"component", launch.component},
                                           {"kind", catalog.text(fmt::format("log.kind.{}", nameOf(launch.kind)))},
                                           {"outcome", outcomeOf(launch, catalog)}}))
        << '\n';
    std::vector<std::string> parts;
    for (const logcat::Span& span : logcat::spans) {
        if (const auto ms = launch.spanMs.at(static_cast<std::size_t>(span.kind))) {
            parts.push_back(fmt::format("{} {} ms", catalog.text(fmt::format("log.span.{}.name", span.name)), *ms));
        }
    }
    if (!parts.empty()) {
        out << fmt::format("  {}\n", fmt::join(parts, " | "));
    }
    if (launch.clockJumped) {
        out << "  " << catalog.text("log.clockJumped") << '\n';
    }
    writeMilestones(out, launch.milestones, catalog);
}

} // namespace

std::string outcomeOf(const logcat::Launch& launch, const text::Catalog& catalog) {
    std::string words = catalog.text(fmt::format("log.outcome.{}", nameOf(launch.outcome)));
    if (const int code = launch.resultCode.value_or(0); launch.outcome == logcat::Outcome::Failed) {
        const std::string name(logcat::nameOfFailure(code));
        const auto meaning = catalog.find("log.failure." + name);
        return catalog.text(name.empty() ? "log.failedWithCode" : "log.failedBecause",
                            {{"code", std::to_string(code)},
                             {"name", name},
                             {"meaning", meaning.value_or(catalog.find("log.failure.session").value_or(""))}});
    }
    const auto extend = [&](std::string_view key, std::optional<int> ms) {
        if (ms) {
            words = catalog.text(key, {{"outcome", words}, {"ms", std::to_string(*ms)}});
        }
    };
    extend("log.displayedIn", launch.displayedMs);
    extend("log.total", launch.totalMs == launch.displayedMs ? std::nullopt : launch.totalMs);
    extend("log.fullyDrawn", launch.fullyDrawnMs);
    return words;
}

std::vector<std::string> remarksOn(const logcat::Log& log, const text::Catalog& catalog) {
    std::vector<std::string> remarks;
    if (log.boots.empty() && log.launches.empty()) {
        remarks.push_back(catalog.text("log.nothing"));
    }
    if (!log.hasEvents) {
        remarks.push_back(catalog.text("log.noEvents", {{"command", logcat::captureCommand}}));
    }
    if (log.omittedLaunches > 0) {
        remarks.push_back(catalog.text("log.omitted", {{"count", std::to_string(log.omittedLaunches)},
                                                       {"limit", std::to_string(logcat::mostLaunches)}}));
    }
    if (log.omittedBoots > 0) {
        remarks.push_back(catalog.text("log.omittedBoots", {{"count", std::to_string(log.omittedBoots)},
                                                            {"limit", std::to_string(logcat::mostBoots)}}));
    }
    if (log.cutLines > 0) {
        remarks.push_back(catalog.text(
            "log.cutLines", {{"count", std::to_string(log.cutLines)}, {"line", std::to_string(log.firstCutLine)}}));
    }
    return remarks;
}

void writeText(std::ostream& out, const logcat::Log& log, const ReleaseChoice& release, const text::Catalog& catalog) {
    out << describe(release, catalog) << '\n';
    if (!log.member.empty()) {
        out << report::printable(catalog.text("log.member", {{"file", log.member}})) << '\n';
    }
    for (const std::string& remark : remarksOn(log, catalog)) {
        out << remark << '\n';
    }
    for (const logcat::Boot& boot : log.boots) {
        out << '\n' << catalog.text("log.bootHeading") << '\n';
        writeMilestones(out, boot.milestones, catalog);
    }
    for (std::size_t i = 0; i < log.launches.size(); ++i) {
        writeLaunch(out, log.launches[i], i + 1, catalog);
    }
}

} // namespace launchscope::timings
