#include "app/ui/editing/device.h"

#include "app/ui/conversions.h"
#include "core/scenario/names.h"
#include "core/scene/screen.h"

#include <algorithm>

namespace launchscope::ui {

namespace {

RowList rowsOf(const std::vector<scene::Tile>& tiles) {
    RowList rows;
    for (const scene::Tile& tile : tiles) {
        rows.append({{"key", qs(tile.target)},
                     {"target", qs(tile.target)},
                     {"label", qs(tile.label)},
                     {"detail", qs(tile.detail)},
                     {"hue", static_cast<int>(tile.hue)}});
    }
    return rows;
}

} // namespace

Device::Device(Document& document, Playback& playback, const Wording& wording)
    : document_(&document), playback_(&playback), wording_(&wording) {
    connect(playback_, &Playback::traceChanged, this, &Device::readApps);
    connect(playback_, &Playback::moved, this, &Device::refresh);
    connect(wording_, &Wording::changed, this, &Device::refresh);
}

QString Device::activity() const {
    return classOf(showing_);
}

QStringList Device::activities() const {
    return apps_.activities(packageOf(showing_));
}

QStringList Device::services() const {
    return apps_.services(packageOf(showing_));
}

QStringList Device::flagNames() {
    QStringList names;
    for (const scenario::NamedFlag& flag : scenario::namedFlags()) {
        // Only the system sets these.
        if (flag.value != scenario::flag::broughtToFront && flag.value != scenario::flag::launchedFromHistory) {
            names.append(qs(flag.name));
        }
    }
    return names;
}

QStringList Device::callers() {
    return qs(scenario::namesOf<scenario::Caller>());
}

bool Device::perform(const QString& kind, const QString& target) {
    const auto known = scenario::valueNamed<scenario::ActionKind>(kind.toStdString());
    if (!known) {
        return false;
    }
    const scenario::Action action{.kind = *known, .target = target.toStdString()};
    return guide_ ? guide_(action) : document_->act(action);
}

bool Device::start(const QString& component, const QString& action, const QString& data, const QStringList& flags,
                   bool forResult, const QString& caller) {
    scenario::StartOptions options{
        .action = action.trimmed().toStdString(),
        .data = data.trimmed().toStdString(),
        .forResult = forResult,
        .from = scenario::valueNamed<scenario::Caller>(caller.toStdString()).value_or(scenario::Caller::Activity)};
    for (const scenario::NamedFlag& flag : scenario::namedFlags()) {
        options.flags |= flags.contains(qs(flag.name)) ? flag.value : 0;
    }
    return document_->act({.kind = scenario::ActionKind::Start, .target = component.toStdString(), .start = options});
}

bool Device::canKill(const QString& process) const {
    const trace::Snapshot now(playback_->trace(), playback_->settledStep());
    return !guided() && isAppProcess(process) &&
           std::ranges::any_of(now.all(trace::EntityKind::Process), [&](trace::EntityId id) {
               return qs(now.value(id, trace::Field::Name)) == process && !now.value(id, trace::Field::Pid).empty();
           });
}

void Device::setGuide(Guide guide) {
    guide_ = std::move(guide);
    emit changed();
}

void Device::readApps() {
    apps_ = InstalledApps(document_->scenario());
    icons_.assign(rowsOf(scene::iconsOf(playback_->trace(), apps_.onScreen())));
}

void Device::refresh() {
    const trace::Trace& trace = playback_->trace();
    const scene::Screen shown = scene::screenAt(trace, playback_->settledStep(), apps_.onScreen(), wording_->catalog());
    screen_ = qs(shown.kind);
    showing_ = qs(shown.app.target);
    appLabel_ = qs(shown.app.label);
    hue_ = static_cast<int>(shown.app.hue);
    toast_ = qs(shown.toast);
    bootProgress_ = qs(shown.bootProgress);
    const std::string startKind(trace::Snapshot(trace, playback_->settledStep()).device(trace::Field::StartKind));
    const bool booting =
        document_->scenario().steps[trace.actionOf(playback_->step())].kind == scenario::ActionKind::Boot;
    status_ = wording_->text(startKind.empty() || booting ? "window.device.title" : "window.device.start." + startKind);
    recentTasks_.assign(rowsOf(shown.recents));
    choices_.assign(rowsOf(shown.choices));
    emit changed();
}

} // namespace launchscope::ui
