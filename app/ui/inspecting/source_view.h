#pragma once

#include "app/ui/row_model.h"
#include "app/ui/stepping/playback.h"
#include "app/ui/wording.h"
#include "core/source/frames.h"

#include <QUrl>

namespace launchscope::ui {

/// The current step's method, from the user's own copy of the SDK sources. It reads nothing unless it is active.
class SourceView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    Q_PROPERTY(bool active MEMBER active_ NOTIFY optionsChanged)
    /// The method that led here, in place of the step's own.
    Q_PROPERTY(bool showsCaller MEMBER showsCaller_ NOTIFY optionsChanged)
    /// Empty if the step runs no method of the SDK.
    Q_PROPERTY(QString method MEMBER method_ NOTIFY changed)
    /// File and line.
    Q_PROPERTY(QString place MEMBER place_ NOTIFY changed)
    Q_PROPERTY(QUrl link MEMBER link_ NOTIFY changed)
    /// number, indent, marked, and markup: escaped text for Text.StyledText.
    Q_PROPERTY(launchscope::ui::RowModel* lines READ lines CONSTANT)
    /// The first that has the call; 0 if none has.
    Q_PROPERTY(int markedRow MEMBER markedRow_ NOTIFY changed)
    /// Why there are no lines.
    Q_PROPERTY(QString problem MEMBER problem_ NOTIFY changed)
    /// Installs the release's sources. Empty if they were found.
    Q_PROPERTY(QString installCommand MEMBER installCommand_ NOTIFY changed)
    Q_PROPERTY(bool dark MEMBER dark_ NOTIFY optionsChanged)

public:
    SourceView(const Playback& playback, const Wording& wording);

    [[nodiscard]] RowModel* lines() { return &lines_; }

    /// It is remembered, and goes before ANDROID_HOME and ANDROID_SDK_ROOT.
    Q_INVOKABLE void chooseFolder(const QUrl& folder);

signals:
    void optionsChanged();
    void changed();

private:
    void refresh();
    [[nodiscard]] RowList read(const source::CallSite& site);

    const Playback* playback_;
    const Wording* wording_;
    bool active_ = false;
    bool showsCaller_ = false;
    bool dark_ = false;
    QString method_;
    QString place_;
    QUrl link_;
    RowModel lines_;
    int markedRow_ = 0;
    QString problem_;
    QString installCommand_;
};

} // namespace launchscope::ui
