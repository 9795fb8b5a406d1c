#include "app/ui/editing/device.h"

#include "app/ui/conversions.h"
#include "core/diagram/hues.h"
#include "core/scenario/names.h"
#include "core/trace/snapshot.h"

#include <algorithm>

namespace launchscope::ui {

namespace {

constexpr qsizetype mostRecentTasks = 20;

QString bootProgressOf(const trace::Snapshot& now, const Wording& wording) {
    if (const auto user = now.device(trace::Field::UserState); !user.empty() && user != "BOOTING") {
        return wording.text("window.device.userState", {{"state", user}});
    }
    const auto phase = now.device(trace::Field::BootPhase);
    return phase.empty() ? QString() : wording.text("window.device.bootPhase", {{"phase", phase}});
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
    return known && document_->act({.kind = *known, .target = target.toStdString()});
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
    return isAppProcess(process) && std::ranges::any_of(now.all(trace::EntityKind::Process), [&](trace::EntityId id) {
               return qs(now.value(id, trace::Field::Name)) == process;
           });
}

Row Device::tile(const QString& target, const QString& package, const QString& label, const QString& detail) const {
    return {{"key", target},
            {"target", target},
            {"label", label},
            {"detail", detail},
            {"hue", static_cast<int>(diagram::hueOf(playback_->trace(), package.toStdString()))}};
}

void Device::readApps() {
    apps_ = InstalledApps(document_->scenario());
    RowList icons;
    for (const InstalledApps::Icon& icon : apps_.icons()) {
        icons.append(tile(icon.target, icon.package, icon.label, icon.package));
    }
    icons_.assign(icons);
}

void Device::refresh() {
    using trace::Field;
    const trace::Snapshot now(playback_->trace(), playback_->settledStep());
    screen_ = now.device(Field::Screen).empty() ? QStringLiteral("off") : qs(now.device(Field::Screen));
    showing_ = qs(now.device(Field::Showing));
    appLabel_ = apps_.labelOf(packageOf(showing_));
    hue_ = static_cast<int>(diagram::hueOf(playback_->trace(), packageOf(showing_).toStdString()));
    toast_ = qs(now.device(Field::Toast));
    bootProgress_ = bootProgressOf(now, *wording_);
    const std::string startKind(now.device(Field::StartKind));
    const bool booting =
        document_->scenario().steps[playback_->trace().actionOf(playback_->step())].kind == scenario::ActionKind::Boot;
    status_ = wording_->text(startKind.empty() || booting ? "window.device.title" : "window.device.start." + startKind);

    RowList tasks;
    for (const QString& entry :
         qs(now.device(Field::Recents)).split(" | ", Qt::SkipEmptyParts).mid(0, mostRecentTasks)) {
        const QString component = entry.section(u' ', 1);
        tasks.append(tile(entry.section(u' ', 0, 0), packageOf(component), apps_.labelOf(packageOf(component)),
                          classOf(component)));
    }
    recentTasks_.assign(tasks);

    RowList choices;
    for (const QString& component : qs(now.device(Field::Choices)).split(" | ", Qt::SkipEmptyParts)) {
        choices.append(tile(component, packageOf(component), apps_.labelOf(packageOf(component)), classOf(component)));
    }
    choices_.assign(choices);
    emit changed();
}

} // namespace launchscope::ui
