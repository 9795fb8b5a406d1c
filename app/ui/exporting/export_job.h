#pragma once

#include "app/lanes/lane_view.h"
#include "app/ui/exporting/export_settings.h"
#include "app/ui/lesson/lesson_player.h"
#include "app/ui/stepping/comparison.h"

#include <QThreadPool>

#include <atomic>

namespace launchscope::ui {

/// Previews, writes and copies an export. The work is done on another thread, one piece at a time.
class ExportJob : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    Q_PROPERTY(launchscope::ui::ExportSettings* settings READ settings CONSTANT)
    /// The preview is a QImage or text; the other one is empty.
    Q_PROPERTY(QVariant previewImage MEMBER previewImage_ NOTIFY previewChanged)
    Q_PROPERTY(QString previewText MEMBER previewText_ NOTIFY previewChanged)
    /// How many pages or files there will be, and any warnings; or why there is no preview.
    Q_PROPERTY(QString previewNote MEMBER previewNote_ NOTIFY previewChanged)
    /// It will write numbered files, and none with the name that is chosen.
    Q_PROPERTY(bool inParts MEMBER inParts_ NOTIFY previewChanged)
    Q_PROPERTY(bool busy READ busy NOTIFY statusChanged)
    /// From 0 to 1.
    Q_PROPERTY(qreal progress MEMBER progress_ NOTIFY statusChanged)
    /// How the last write or copy ended, until a choice changes.
    Q_PROPERTY(QString outcome MEMBER outcome_ NOTIFY statusChanged)
    Q_PROPERTY(bool failed MEMBER failed_ NOTIFY statusChanged)

public:
    ExportJob(const Document& document, const Playback& playback, const Comparison& comparison,
              const LessonPlayer& lesson, const Wording& wording);
    ~ExportJob() override;
    Q_DISABLE_COPY_MOVE(ExportJob)

    [[nodiscard]] ExportSettings* settings() { return &settings_; }
    [[nodiscard]] bool busy() const { return busy_; }

    /// Starts from what the view shows, or from the comparison if one is active.
    Q_INVOKABLE void begin(launchscope::lanes::LaneView* view);
    /// `confirmed`: the user has agreed to replace that very file. Any other that is in the way makes it emit
    /// `occupied`.
    Q_INVOKABLE void write(const QUrl& url, bool confirmed = true);
    /// Goes on after `occupied`, and replaces those files.
    Q_INVOKABLE void replace() { writeTarget(); }
    Q_INVOKABLE void cancel() { cancelled_ = true; }
    Q_INVOKABLE void copyImage();
    Q_INVOKABLE void copyPlantUml() { copyText(exporting::Format::PlantUml); }
    Q_INVOKABLE void copyMermaid() { copyText(exporting::Format::Mermaid); }

signals:
    void previewChanged();
    void statusChanged();
    /// Nothing has been written.
    void occupied(const QString& names);

private:
    /// What a piece of work leaves for the GUI thread to do.
    using Ending = std::function<void()>;

    void inBackground(std::function<Ending()> work, std::function<void(QString)> onError);
    void runExclusive(std::function<Ending()> work);
    void writeTarget();
    void finish(const QString& outcome, bool failed);
    void forgetOutcome();
    void requestPreview();
    void showPreview(const exporting::Preview& preview, const QString& note);
    void copyText(exporting::Format format);
    [[nodiscard]] exporting::Options options() const;
    [[nodiscard]] QString describe(const exporting::Result& result) const;

    const Document* document_;
    const Playback* playback_;
    const Comparison* comparison_;
    const LessonPlayer* lesson_;
    const Wording* wording_;
    ExportSettings settings_;
    SharedTrace trace_;
    /// Null unless a comparison is exported.
    SharedTrace rightTrace_;
    scene::Apps apps_;
    QVariant previewImage_;
    QString previewText_;
    QString previewNote_;
    bool inParts_ = false;
    std::filesystem::path target_;
    std::vector<std::filesystem::path> replaceable_;
    bool previewing_ = false;
    bool previewStale_ = false;
    bool busy_ = false;
    qreal progress_ = 0;
    QString outcome_;
    bool failed_ = false;
    std::atomic<bool> cancelled_ = false;
    QThreadPool worker_;
};

} // namespace launchscope::ui
