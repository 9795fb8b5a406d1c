#pragma once

#include "app/ui/row_model.h"
#include "app/ui/wording.h"
#include "core/logcat/log.h"
#include "core/trace/step.h"

/// What the log's pane shows of a boot or a launch. `steps` has the step of each milestone, or `trace::none`.
namespace launchscope::ui {

/// title, subtitle, kind, result
Row listRow(const logcat::Boot& boot, const Wording& wording);
Row listRow(const logcat::Launch& launch, const Wording& wording);

/// label, meaning, time, step, and as fractions of the chart's width, start and length; the length is -1 if it is
/// unknown.
RowList chartRows(const logcat::Boot& boot, const std::vector<trace::StepId>& steps, const Wording& wording);
RowList chartRows(const logcat::Launch& launch, const std::vector<trace::StepId>& steps, const Wording& wording);

/// step, time, meaning: one for each step that has a milestone.
RowList stampRows(const logcat::Boot& boot, const std::vector<trace::StepId>& steps, const Wording& wording);
RowList stampRows(const logcat::Launch& launch, const std::vector<trace::StepId>& steps, const Wording& wording);

/// Where the lanes and the log part ways; empty if they do not.
QStringList caveatsOn(const logcat::Boot& boot, const std::vector<trace::StepId>& steps, const Wording& wording);
QStringList caveatsOn(const logcat::Launch& launch, const std::vector<trace::StepId>& steps, const Wording& wording);

} // namespace launchscope::ui
