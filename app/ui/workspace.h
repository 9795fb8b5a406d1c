#pragma once

#include "app/ui/editing/device.h"
#include "app/ui/editing/drafts.h"
#include "app/ui/editing/editor.h"
#include "app/ui/editing/library.h"
#include "app/ui/exporting/export_job.h"
#include "app/ui/inspecting/inspector.h"
#include "app/ui/inspecting/source_view.h"
#include "app/ui/lesson/lesson_list.h"
#include "app/ui/lesson/lesson_player.h"
#include "app/ui/lesson/stage.h"
#include "app/ui/log/log_session.h"
#include "app/ui/stepping/bookmark_list.h"
#include "app/ui/stepping/breakpoints.h"
#include "app/ui/stepping/debugger.h"
#include "app/ui/stepping/narration.h"
#include "app/ui/stepping/outline.h"
#include "app/ui/stepping/release_history.h"
#include "app/ui/stepping/step_finder.h"

namespace launchscope::ui {

struct WindowOptions;

/// The controllers of one window, wired together.
class Workspace : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The window is given one")
    Q_PROPERTY(launchscope::ui::Wording* wording READ wording CONSTANT)
    Q_PROPERTY(launchscope::ui::Notices* notices READ notices CONSTANT)
    Q_PROPERTY(launchscope::ui::Playback* playback READ playback CONSTANT)
    Q_PROPERTY(launchscope::ui::Document* document READ document CONSTANT)
    Q_PROPERTY(launchscope::ui::Drafts* drafts READ drafts CONSTANT)
    Q_PROPERTY(launchscope::ui::Library* library READ library CONSTANT)
    Q_PROPERTY(launchscope::ui::LessonPlayer* lesson READ lesson CONSTANT)
    Q_PROPERTY(launchscope::ui::Stage* stage READ stage CONSTANT)
    Q_PROPERTY(launchscope::ui::Finder* lessonList READ lessonList CONSTANT)
    Q_PROPERTY(launchscope::ui::SourceView* source READ source CONSTANT)
    Q_PROPERTY(launchscope::ui::Finder* stepFinder READ stepFinder CONSTANT)
    Q_PROPERTY(launchscope::ui::Outline* outline READ outline CONSTANT)
    Q_PROPERTY(launchscope::ui::Narration* narration READ narration CONSTANT)
    Q_PROPERTY(launchscope::ui::Inspector* inspector READ inspector CONSTANT)
    Q_PROPERTY(launchscope::ui::Device* device READ device CONSTANT)
    /// `debugger` is a keyword in QML.
    Q_PROPERTY(launchscope::ui::Debugger* debugging READ debugger CONSTANT)
    Q_PROPERTY(launchscope::ui::Breakpoints* breakpoints READ breakpoints CONSTANT)
    Q_PROPERTY(launchscope::ui::BookmarkList* bookmarks READ bookmarks CONSTANT)
    Q_PROPERTY(launchscope::ui::Editor* editor READ editor CONSTANT)
    Q_PROPERTY(launchscope::ui::Comparison* comparison READ comparison CONSTANT)
    Q_PROPERTY(launchscope::ui::ReleaseHistory* history READ history CONSTANT)
    Q_PROPERTY(launchscope::ui::ExportJob* exportJob READ exportJob CONSTANT)
    Q_PROPERTY(launchscope::ui::LogSession* log READ log CONSTANT)
    /// The comparison while it is active, else the playback.
    Q_PROPERTY(launchscope::ui::Transport* transport READ transport NOTIFY transportChanged)

public:
    /// Throws scenario::InputError if the scenario cannot run or has no such step.
    explicit Workspace(const WindowOptions& options, QObject* parent = nullptr);

    [[nodiscard]] Wording* wording() { return &wording_; }
    [[nodiscard]] Notices* notices() { return &notices_; }
    [[nodiscard]] Playback* playback() { return &playback_; }
    [[nodiscard]] Document* document() { return &document_; }
    [[nodiscard]] Drafts* drafts() { return &drafts_; }
    [[nodiscard]] Library* library() { return &library_; }
    [[nodiscard]] LessonPlayer* lesson() { return &lesson_; }
    [[nodiscard]] Stage* stage() { return &stage_; }
    [[nodiscard]] Finder* lessonList() { return &lessonList_; }
    [[nodiscard]] SourceView* source() { return &source_; }
    [[nodiscard]] Finder* stepFinder() { return &stepFinder_; }
    [[nodiscard]] Outline* outline() { return &outline_; }
    [[nodiscard]] Narration* narration() { return &narration_; }
    [[nodiscard]] Inspector* inspector() { return &inspector_; }
    [[nodiscard]] Device* device() { return &device_; }
    [[nodiscard]] Debugger* debugger() { return &debugger_; }
    [[nodiscard]] Breakpoints* breakpoints() { return &breakpoints_; }
    [[nodiscard]] BookmarkList* bookmarks() { return &bookmarks_; }
    [[nodiscard]] Editor* editor() { return &editor_; }
    [[nodiscard]] Comparison* comparison() { return &comparison_; }
    [[nodiscard]] ReleaseHistory* history() { return &history_; }
    [[nodiscard]] ExportJob* exportJob() { return &exportJob_; }
    [[nodiscard]] LogSession* log() { return &log_; }
    [[nodiscard]] Transport* transport();

signals:
    void transportChanged();
    /// The system asks for it to be opened.
    void fileOffered(const QUrl& file);

private:
    Wording wording_;
    Notices notices_{wording_};
    Playback playback_;
    Document document_{playback_, notices_, wording_};
    Drafts drafts_{document_, notices_, wording_};
    Library library_{document_, wording_};
    LessonPlayer lesson_{document_, playback_, notices_, wording_};
    Stage stage_{playback_, lesson_, wording_};
    LessonList lessonList_{wording_};
    SourceView source_{playback_, wording_};
    StepFinder stepFinder_{playback_, wording_};
    Outline outline_{playback_, wording_};
    Narration narration_{playback_, wording_};
    Inspector inspector_{playback_, wording_};
    Device device_{document_, playback_, wording_};
    Debugger debugger_{playback_};
    Breakpoints breakpoints_{playback_, wording_};
    BookmarkList bookmarks_{document_, playback_, wording_};
    Editor editor_{document_, notices_, wording_};
    LogSession log_{document_, playback_, notices_, wording_};
    Comparison comparison_{document_, playback_, notices_, wording_};
    ReleaseHistory history_{document_, playback_, wording_};
    ExportJob exportJob_{document_, playback_, comparison_, lesson_, wording_};
};

} // namespace launchscope::ui
