#pragma once

#include "app/ui/editing/document.h"
#include "app/ui/row_model.h"
#include "core/compare/lineage.h"

namespace launchscope::ui {

/// How the current step has changed from release to release.
class ReleaseHistory : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    Q_PROPERTY(QString title MEMBER title_ NOTIFY changed)
    Q_PROPERTY(bool hasChanged MEMBER hasChanged_ NOTIFY changed)
    /// The era of the release that is shown.
    Q_PROPERTY(int current MEMBER current_ NOTIFY changed)
    /// releases, what, code, where, tag, sentence, happens.
    Q_PROPERTY(launchscope::ui::RowModel* eras READ eras CONSTANT)

public:
    ReleaseHistory(Document& document, Playback& playback, const Wording& wording)
        : document_(&document), playback_(&playback), wording_(&wording) {}

    [[nodiscard]] RowModel* eras() { return &eras_; }

    /// Pauses, and runs the scenario on every release.
    Q_INVOKABLE void lookUp();
    /// Goes to the step on the era's first release, unless the one that is shown belongs to it.
    Q_INVOKABLE void visit(int index);

signals:
    void changed();

private:
    Document* document_;
    Playback* playback_;
    const Wording* wording_;
    compare::StepHistory history_;
    QString title_;
    bool hasChanged_ = false;
    int current_ = 0;
    RowModel eras_;
};

} // namespace launchscope::ui
