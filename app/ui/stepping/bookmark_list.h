#pragma once

#include "app/ui/editing/document.h"
#include "app/ui/row_model.h"
#include "core/diagram/bookmarks.h"

namespace launchscope::ui {

/// The scenario's bookmarks and their notes. Changing one is a change to the document.
class BookmarkList : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    /// In the scenario's order: title, note, and step and atRow, which are -1 if this run lacks the step.
    Q_PROPERTY(launchscope::ui::RowModel* entries READ entries CONSTANT)
    /// Of the current step.
    Q_PROPERTY(bool marked READ marked NOTIFY changed)
    Q_PROPERTY(QString note READ note NOTIFY changed)
    /// Holds diagram::StepNotes: all of them, for the lanes and through those for exports.
    Q_PROPERTY(QVariant notes READ notes NOTIFY changed)

public:
    BookmarkList(Document& document, Playback& playback, const Wording& wording);

    [[nodiscard]] RowModel* entries() { return &entries_; }
    [[nodiscard]] bool marked() const { return notes_.contains(playback_->step()); }
    [[nodiscard]] QString note() const;
    [[nodiscard]] QVariant notes() const { return QVariant::fromValue(notes_); }

    /// Bookmarks the current step, or changes its note.
    Q_INVOKABLE void mark(const QString& note);
    Q_INVOKABLE void remove(int index);
    Q_INVOKABLE void goToNext();
    Q_INVOKABLE void goToPrevious();

signals:
    void changed();

private:
    void refresh();

    Document* document_;
    Playback* playback_;
    const Wording* wording_;
    diagram::StepNotes notes_;
    RowModel entries_;
};

} // namespace launchscope::ui
