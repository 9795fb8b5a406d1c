#include "core/logcat/reader.h"
#include "core/timings/summary.h"

#include <nlohmann/json.hpp>

#include <ostream>
#include <span>

namespace launchscope::timings {

namespace {

using Json = nlohmann::ordered_json;

Json orNull(std::optional<int> figure) {
    return figure ? Json(*figure) : Json();
}

Json jsonOf(const logcat::Boot& boot) {
    Json milestones = Json::array();
    for (const auto& [tag, ms, line] : boot.milestones) {
        milestones.push_back({{"tag", tag}, {"ms", ms}, {"line", line}});
    }
    return {{"milestones", std::move(milestones)}};
}

Json jsonOf(const logcat::Launch& launch) {
    Json spans;
    for (const logcat::Span& span : logcat::spans) {
        spans[std::string(span.name)] = orNull(launch.spanMs.at(static_cast<std::size_t>(span.kind)));
    }
    Json milestones = Json::array();
    for (const logcat::Milestone& at : launch.milestones) {
        milestones.push_back({{"tag", at.tag},
                              {"ms", orNull(at.ms)},
                              {"line", at.line},
                              {"stage", nameOf(at.stage)},
                              {"message", launch.messageOf(at)}});
    }
    const std::string_view failure = logcat::nameOfFailure(launch.resultCode.value_or(0));
    return {{"component", launch.component},
            {"kind", nameOf(launch.kind)},
            {"displayedMs", orNull(launch.displayedMs)},
            {"totalMs", orNull(launch.totalMs)},
            {"fullyDrawnMs", orNull(launch.fullyDrawnMs)},
            {"outcome", nameOf(launch.outcome)},
            {"resultCode", orNull(launch.resultCode)},
            {"failure", failure.empty() ? Json() : Json(failure)},
            {"clockJumped", launch.clockJumped},
            {"spans", std::move(spans)},
            {"milestones", std::move(milestones)}};
}

template <typename Item>
void writeList(std::ostream& out, std::span<const Item> items) {
    out << '[';
    for (const Item& item : items) {
        out << (&item == items.data() ? "\n  " : ",\n  ") << jsonOf(item);
    }
    out << ']';
}

} // namespace

void writeJson(std::ostream& out, const logcat::Log& log, const ReleaseChoice& release) {
    const Json inferred = {{"earliest", orNull(release.inferred.earliest)},
                           {"latest", orNull(release.inferred.latest)},
                           {"modelled", release.modelled},
                           {"standIn", release.isStandIn()},
                           {"overridden", release.overridden}};
    out << R"({"format": 1, "release": )" << inferred;
    out << ",\n \"eventBuffer\": " << Json(log.hasEvents);
    out << ", \"captureCommand\": " << (log.hasEvents ? Json() : Json(logcat::captureCommand));
    out << ", \"omittedLaunches\": " << log.omittedLaunches;
    out << ", \"omittedBoots\": " << log.omittedBoots << ", \"cutLines\": " << log.cutLines;
    out << ", \"member\": " << (log.member.empty() ? Json() : Json(log.member));
    out << ",\n \"boot\": " << (log.boots.empty() ? Json() : jsonOf(log.boots.front()));
    out << ",\n \"laterBoots\": ";
    writeList(out, std::span(log.boots).subspan(log.boots.empty() ? 0 : 1));
    out << ",\n \"launches\": ";
    writeList(out, std::span(log.launches));
    out << "}\n";
}

} // namespace launchscope::timings
