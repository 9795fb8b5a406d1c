#include "app/ui/log/log_rows.h"

#include "app/ui/conversions.h"
#include "core/timings/flow.h"
#include "core/timings/summary.h"

#include <algorithm>

namespace launchscope::ui {

namespace {

using MilestoneSteps = std::vector<trace::StepId>;

QString inMs(logcat::Millis ms) {
    return QString::number(ms) + " ms";
}

struct TimeBar {
    QString label;
    QString hint;
    std::optional<logcat::Millis> start;
    std::optional<logcat::Millis> length;
    trace::StepId step = trace::none;
};

/// Each bar lies where its time did, so that what no bar accounts for shows as a gap.
RowList onOneScale(const std::vector<TimeBar>& bars, const Wording& wording) {
    logcat::Millis end = 1;
    for (const TimeBar& bar : bars) {
        end = std::max(end, bar.length ? bar.start.value_or(0) + *bar.length : 0);
    }
    const auto share = [end](logcat::Millis ms) { return static_cast<qreal>(ms) / static_cast<qreal>(end); };
    RowList rows;
    for (const TimeBar& bar : bars) {
        rows.append({{"label", bar.label},
                     {"meaning", bar.hint},
                     {"time", bar.length ? inMs(*bar.length) : wording.text("log.pane.notLogged")},
                     {"step", static_cast<int>(bar.step)},
                     {"start", share(bar.start.value_or(0))},
                     {"length", bar.length ? share(*bar.length) : -1.0}});
    }
    return rows;
}

template <typename Milestones, typename TextOf>
RowList stampsOf(const Milestones& milestones, const MilestoneSteps& steps, const Wording& wording, TextOf textOf) {
    QMap<trace::StepId, Row> stamps;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const std::optional<logcat::Millis> ms = milestones[i].ms;
        const QString line = wording.text("log.line", {{"line", std::to_string(milestones[i].line)}});
        stamps[steps[i]] = {{"step", static_cast<int>(steps[i])},
                            {"time", ms ? inMs(*ms) : wording.text("log.pane.untimed")},
                            {"meaning", QString(line + u'\n' + textOf(milestones[i]))}};
    }
    stamps.remove(trace::none);
    return stamps.values();
}

/// Whether the times rise from each stamped step to the next.
template <typename Milestones>
bool risesDownTheLanes(const Milestones& milestones, const MilestoneSteps& steps) {
    QMap<trace::StepId, logcat::Millis> times;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (const std::optional<logcat::Millis> ms = milestones[i].ms; ms && steps[i] != trace::none) {
            times[steps[i]] = *ms;
        }
    }
    return std::ranges::is_sorted(times.values());
}

template <typename Milestones>
QStringList caveatsOnPlaces(const Milestones& milestones, const MilestoneSteps& steps, const Wording& wording) {
    QStringList tags;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (steps[i] == trace::none) {
            tags.append(qs(milestones[i].tag));
        }
    }
    QStringList caveats;
    if (!tags.isEmpty()) {
        caveats.append(wording.text("log.pane.unplaced", {{"tags", tags.join(", ").toStdString()}}));
    }
    if (!risesDownTheLanes(milestones, steps)) {
        caveats.append(wording.text("log.pane.reordered"));
    }
    return caveats;
}

/// For a log without the lines that any span needs.
std::vector<TimeBar> barsBetweenMilestones(const logcat::Launch& launch, const MilestoneSteps& steps) {
    std::vector<TimeBar> bars;
    for (std::size_t i = 1; i < steps.size(); ++i) {
        const logcat::Milestone& from = launch.milestones[i - 1];
        const logcat::Milestone& to = launch.milestones[i];
        if (from.ms && to.ms && *to.ms >= *from.ms) {
            bars.push_back(
                {"→ " + qs(to.tag), qs(from.tag) + " → " + qs(to.tag), from.ms, *to.ms - *from.ms, steps[i]});
        }
    }
    return bars;
}

/// Whether it has a line in the chart, even if only to say that the log lacks it.
bool belongsTo(const logcat::Span& span, const logcat::Launch& launch) {
    const auto isMeasured = [&](const logcat::Span& any) {
        return launch.spanMs.at(static_cast<std::size_t>(any.kind)).has_value();
    };
    const bool rough =
        std::ranges::any_of(logcat::spans, [&](const logcat::Span& any) { return any.coarse && isMeasured(any); });
    if (rough || span.kind > logcat::SpanKind::FirstFrame || launch.outcome == logcat::Outcome::Failed) {
        return isMeasured(span);
    }
    const logcat::Kind kind = launch.kind;
    switch (span.kind) {
    case logcat::SpanKind::ProcessStart:
    case logcat::SpanKind::Bind:
        return kind == logcat::Kind::Cold || kind == logcat::Kind::Unknown;
    case logcat::SpanKind::Create:
        return kind != logcat::Kind::Hot;
    case logcat::SpanKind::Resume:
        return kind == logcat::Kind::Hot;
    default:
        return true;
    }
}

} // namespace

Row listRow(const logcat::Boot& boot, const Wording& wording) {
    return {{"title", wording.text("log.pane.boot")},
            {"subtitle", wording.text("log.line", {{"line", std::to_string(boot.milestones.front().line)}})},
            {"kind", QString()},
            {"result", wording.text("log.pane.bootEnd", {{"ms", std::to_string(boot.milestones.back().ms)}})}};
}

Row listRow(const logcat::Launch& launch, const Wording& wording) {
    const QString component = qs(launch.component);
    return {{"title", classOf(component)},
            {"subtitle", packageOf(component)},
            {"kind", launch.outcome == logcat::Outcome::Failed
                         ? QString()
                         : wording.text("log.kind." + std::string(nameOf(launch.kind)))},
            {"result", qs(timings::outcomeOf(launch, wording.catalog()))}};
}

RowList chartRows(const logcat::Boot& boot, const MilestoneSteps& steps, const Wording& wording) {
    std::vector<TimeBar> bars;
    logcat::Millis before = 0;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const auto& [tag, ms, line] = boot.milestones[i];
        bars.push_back({qs(tag).remove("boot_progress_"), qs(tag), before,
                        ms >= before ? std::optional(ms - before) : std::nullopt, steps[i]});
        before = ms;
    }
    return onOneScale(bars, wording);
}

RowList chartRows(const logcat::Launch& launch, const MilestoneSteps& steps, const Wording& wording) {
    if (const auto rough = barsBetweenMilestones(launch, steps);
        !rough.empty() && std::ranges::none_of(launch.spanMs, [](auto ms) { return ms.has_value(); })) {
        return onOneScale(rough, wording);
    }
    std::vector<TimeBar> bars;
    logcat::Millis end = 0;
    for (const logcat::Span& span : logcat::spans) {
        if (belongsTo(span, launch)) {
            const std::string key = "log.span." + std::string(span.name);
            const logcat::Milestone* from = launch.find(span.from);
            // After a jump of the clock a span still has a length, but no place of its own.
            const logcat::Millis start = from && from->ms ? *from->ms : end;
            const auto length = launch.spanMs.at(static_cast<std::size_t>(span.kind));
            bars.push_back({wording.text(key + ".name"), wording.text(key + ".meaning"), start, length,
                            from ? steps.at(static_cast<std::size_t>(from - launch.milestones.data())) : trace::none});
            end = start + length.value_or(0);
        }
    }
    return onOneScale(bars, wording);
}

RowList stampRows(const logcat::Boot& boot, const MilestoneSteps& steps, const Wording& wording) {
    return stampsOf(boot.milestones, steps, wording, [](const logcat::BootMilestone& milestone) {
        return QString(qs(milestone.tag) + ": " + QString::number(milestone.ms));
    });
}

RowList stampRows(const logcat::Launch& launch, const MilestoneSteps& steps, const Wording& wording) {
    return stampsOf(launch.milestones, steps, wording, [&](const logcat::Milestone& milestone) {
        return QString(qs(milestone.logTag()) + ": " + breakable(launch.messageOf(milestone)));
    });
}

QStringList caveatsOn(const logcat::Boot& boot, const MilestoneSteps& steps, const Wording& wording) {
    return caveatsOnPlaces(boot.milestones, steps, wording);
}

QStringList caveatsOn(const logcat::Launch& launch, const MilestoneSteps& steps, const Wording& wording) {
    QStringList caveats = caveatsOnPlaces(launch.milestones, steps, wording);
    if (launch.kind != timings::kindShownFor(launch)) {
        caveats.append(
            wording.text(launch.kind == logcat::Kind::Unknown ? "log.pane.assumedCold" : "log.pane.onlyCold"));
    }
    if (timings::scenarioFor(launch).device.waitForFinishAttach.value_or(false)) {
        caveats.append(wording.text("log.pane.waited"));
    }
    if (!timings::failureIsModelled(launch) && launch.outcome != logcat::Outcome::Displayed &&
        launch.outcome != logcat::Outcome::Resumed) {
        caveats.append(wording.text("log.pane.assumedEnd"));
    }
    if (launch.clockJumped) {
        caveats.append(wording.text("log.clockJumped"));
    }
    return caveats;
}

} // namespace launchscope::ui
