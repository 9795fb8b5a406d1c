#pragma once

#include "app/ui/stepping/finder.h"
#include "app/ui/stepping/playback.h"
#include "app/ui/wording.h"

namespace launchscope::ui {

/// Finds steps at every level of detail: by method or caption first, then by explanation. A target is a step's index.
class StepFinder : public Finder {
public:
    StepFinder(const Playback& playback, const Wording& wording) : playback_(&playback), wording_(&wording) {}

protected:
    [[nodiscard]] RowList find(const QStringList& words) override;

private:
    const Playback* playback_;
    const Wording* wording_;
};

} // namespace launchscope::ui
