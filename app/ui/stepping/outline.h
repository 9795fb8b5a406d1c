#pragma once

#include "app/ui/row_model.h"
#include "app/ui/stepping/playback.h"
#include "app/ui/wording.h"

namespace launchscope::ui {

/// The phases that have a row at this level of detail, under the actions that they belong to.
class Outline : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    /// title, firstRow, and heading: the action's caption on its first phase, else empty.
    Q_PROPERTY(launchscope::ui::RowModel* phases READ phases CONSTANT)
    Q_PROPERTY(int current READ current NOTIFY currentChanged)

public:
    Outline(const Playback& playback, const Wording& wording);

    [[nodiscard]] RowModel* phases() { return &phases_; }
    [[nodiscard]] int current() const;

signals:
    void currentChanged();

private:
    void refresh();

    const Playback* playback_;
    const Wording* wording_;
    RowModel phases_;
};

} // namespace launchscope::ui
