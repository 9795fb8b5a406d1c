#pragma once

#include "app/ui/window.h"
#include "app/ui/workspace.h"
#include "core/scenario/library.h"
#include "core/scenario/reader.h"

#include <QEventLoop>

#include <gmock/gmock.h>

namespace launchscope::ui {

inline constexpr std::string_view mailScenario = R"(format: 1
apps:
  - package: com.example.mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Message}
steps:
  - tap: com.example.mail
  - start: .Message
  - home
  - tap: com.example.mail
)";

inline WindowOptions builtIn(const std::string& name, int release = 10) {
    return {.scenario = scenario::loadScenario(name), .release = release};
}

inline WindowOptions mail() {
    return {.scenario = scenario::parseScenario(mailScenario, "mail"), .release = 10};
}

/// Runs the event loop until `done` holds. False if it still does not after half a minute.
template <typename Done>
bool eventually(Done done) {
    QTimer deadline;
    deadline.setSingleShot(true);
    deadline.start(std::chrono::seconds(30));
    while (!done() && deadline.isActive()) {
        QEventLoop().processEvents(QEventLoop::WaitForMoreEvents);
    }
    return done();
}

inline RowModel& child(const RowModel& model, int row, const QString& role) {
    return *model.value(row, role).value<RowModel*>();
}

inline std::vector<std::string> column(const RowModel& model, const QString& role) {
    std::vector<std::string> values;
    values.reserve(static_cast<std::size_t>(model.count()));
    for (int row = 0; row < model.count(); ++row) {
        values.push_back(model.value(row, role).toString().toStdString());
    }
    return values;
}

/// The activities of the front task, top first.
inline RowModel& frontTask(Workspace& workspace) {
    return child(*workspace.inspector()->tasks(), 0, "activities");
}

inline void goToEnd(Workspace& workspace) {
    workspace.playback()->seekRow(workspace.playback()->rowCount() - 1);
}

inline std::string textOf(const QObject* object, const char* property) {
    return object->property(property).toString().toStdString();
}

} // namespace launchscope::ui
