#include "app/ui/editing/device.h"

#include "app/ui/conversions.h"
#include "core/scenario/names.h"
#include "core/scenario/values.h"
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

scenario::StartOptions optionsCalledBy(const QString& caller) {
    const auto from = scenario::valueNamed<scenario::Caller>(caller.toStdString());
    return {.from = from.value_or(scenario::Caller::Activity), .by = from ? std::string() : caller.toStdString()};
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

QStringList Device::backgroundActivities() const {
    const trace::Snapshot now(playback_->trace(), playback_->settledStep());
    QStringList names;
    for (const trace::EntityId task : now.tasks()) {
        if (now.value(task, trace::Field::Type) == "home") {
            continue;
        }
        for (const trace::EntityId record : now.activitiesOf(task)) {
            const std::string_view client = now.value(record, trace::Field::ClientState);
            if (client == "ON_PAUSE" || client == "ON_STOP") {
                names.append(qs(now.value(record, trace::Field::Component)));
            }
        }
    }
    names.removeDuplicates();
    return names;
}

QStringList Device::targetsFor(const QString& kind) const {
    const auto showingFirst = [&](QStringList names) {
        std::ranges::stable_partition(names, [&](const QString& name) { return name == packageOf(showing_); });
        return names;
    };
    if (kind == u"setResult") {
        return qs(scenario::namedResultCodes());
    }
    if (kind == u"bindService") {
        return services();
    }
    if (kind == u"unbindService") {
        const trace::Snapshot now(playback_->trace(), playback_->settledStep());
        QStringList bound;
        for (const trace::EntityId connection : now.all(trace::EntityKind::Connection)) {
            bound.append(qs(now.value(connection, trace::Field::Component)));
        }
        bound.removeDuplicates();
        return bound;
    }
    if (kind == u"broadcast") {
        return apps_.receivers(packageOf(showing_)) + apps_.broadcastActions();
    }
    if (kind == u"query") {
        return apps_.authorities();
    }
    return kind == u"forceStop" ? showingFirst(apps_.packages()) : QStringList();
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

bool Device::perform(const QString& kind, const QString& target, const QString& caller) {
    const auto known = scenario::valueNamed<scenario::ActionKind>(kind.toStdString());
    if (!known) {
        return false;
    }
    scenario::Action action{.kind = *known, .start = optionsCalledBy(caller)};
    const bool isAction = action.kind == scenario::ActionKind::Broadcast && !target.contains(u'/');
    (isAction ? action.start.action : action.target) = target.toStdString();
    return guide_ ? guide_(action) : document_->act(action);
}

bool Device::start(const QString& component, const QString& action, const QString& data, const QStringList& flags,
                   bool forResult, const QString& caller) {
    scenario::StartOptions options = optionsCalledBy(caller);
    options.action = action.trimmed().toStdString();
    options.data = data.trimmed().toStdString();
    options.forResult = forResult;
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
    landscape_ = shown.landscape;
    dialog_ = qs(shown.dialog.title);
    dialogButtons_ = qs(shown.dialog.buttons);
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
