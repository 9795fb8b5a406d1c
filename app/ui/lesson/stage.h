#pragma once

#include "app/ui/lesson/lesson_player.h"

namespace launchscope::ui {

/// What a lesson and a presentation show beside the diagram and the phone: the tasks, and the record that matters.
class Stage : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    /// The rest is kept up to date only while this is set.
    Q_PROPERTY(bool shown READ shown WRITE setShown NOTIFY changed)
    /// title, hue, and activities: name, lit.
    Q_PROPERTY(launchscope::ui::RowModel* tasks READ tasks CONSTANT)
    /// The activity's class; empty if there is no record.
    Q_PROPERTY(QString recordName MEMBER recordName_ NOTIFY changed)
    Q_PROPERTY(int recordHue MEMBER recordHue_ NOTIFY changed)
    /// As RecordReader has them: the one that the lesson points at, or else those that the row changed.
    Q_PROPERTY(launchscope::ui::RowModel* fields READ fields CONSTANT)
    Q_PROPERTY(launchscope::ui::RowModel* history READ history CONSTANT)
    /// The lesson points at the record, or at the field in `fields`.
    Q_PROPERTY(bool recordPointed MEMBER recordPointed_ NOTIFY changed)
    Q_PROPERTY(bool fieldPointed MEMBER fieldPointed_ NOTIFY changed)

public:
    Stage(const Playback& playback, const LessonPlayer& lesson, const Wording& wording);

    [[nodiscard]] bool shown() const { return shown_; }
    void setShown(bool shown);
    [[nodiscard]] RowModel* tasks() { return &tasks_; }
    [[nodiscard]] RowModel* fields() { return &fields_; }
    [[nodiscard]] RowModel* history() { return &history_; }

signals:
    void changed();

private:
    void refresh();

    const Playback* playback_;
    const LessonPlayer* lesson_;
    const Wording* wording_;
    bool shown_ = false;
    RowModel tasks_;
    QString recordName_;
    int recordHue_ = 0;
    RowModel fields_;
    RowModel history_;
    bool recordPointed_ = false;
    bool fieldPointed_ = false;
};

} // namespace launchscope::ui
