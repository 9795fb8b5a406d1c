#include "app/ui/editing/refusal.h"

#include "app/ui/conversions.h"
#include "core/scenario/reader.h"
#include "core/scenario/writer.h"

#include <QRegularExpression>

#include <algorithm>

namespace launchscope::ui {

namespace {

constexpr std::string_view unsavedOrigin = "<unsaved>";

/// From 1. Only the engine's errors count lines as the steps remember them.
std::optional<std::ptrdiff_t> stepAtFault(const scenario::InputError& error, const scenario::Scenario& edited) {
    const auto isOnLine = [&](const scenario::Action& step) { return step.line.number == error.line(); };
    if (error.place().starts_with(unsavedOrigin) || error.line() == 0 ||
        std::ranges::count_if(edited.steps, isOnLine) != 1) {
        return std::nullopt;
    }
    return std::ranges::find_if(edited.steps, isOnLine) - edited.steps.begin() + 1;
}

} // namespace

void checkThatItReopens(const scenario::Scenario& edited) {
    scenario::parseScenario(scenario::toYaml(edited), std::string(unsavedOrigin));
}

QString refusalOf(const scenario::InputError& error, const scenario::Scenario& edited, const Wording& wording) {
    static const QRegularExpression otherLine(QStringLiteral(" on line [0-9]+|在第 [0-9]+ 行"));
    std::string cause = qs(error.cause(wording.language())).remove(otherLine).toStdString();
    if (const auto step = stepAtFault(error, edited)) {
        cause = wording.catalog().text("window.warning", {{"step", std::to_string(*step)}, {"message", cause}});
    }
    return wording.text("window.editor.refused", {{"cause", cause}});
}

} // namespace launchscope::ui
