#pragma once

#include "app/ui/stepping/finder.h"
#include "app/ui/wording.h"

namespace launchscope::ui {

/// The built-in lessons.
class LessonList : public launchscope::ui::Finder {
    Q_OBJECT

public:
    explicit LessonList(const Wording& wording) : wording_(&wording) {}

protected:
    [[nodiscard]] RowList find(const QStringList& words) override;

private:
    const Wording* wording_;
};

} // namespace launchscope::ui
