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
    /// The rows at which phases begin, for the scrubber; none if they are too many to tell apart.
    Q_PROPERTY(QList<int> notches READ notches NOTIFY notchesChanged)

public:
    Outline(const Playback& playback, const Wording& wording);

    [[nodiscard]] RowModel* phases() { return &phases_; }
    [[nodiscard]] int current() const { return current_; }
    [[nodiscard]] QList<int> notches() const;

signals:
    void currentChanged();
    void notchesChanged();

private:
    void refresh();
    [[nodiscard]] int phaseAtRow() const;

    const Playback* playback_;
    const Wording* wording_;
    RowModel phases_;
    int current_ = -1;
};

} // namespace launchscope::ui
