#pragma once

#include "app/ui/editing/file_watch.h"
#include "app/ui/notices.h"
#include "app/ui/stepping/playback.h"
#include "app/ui/wording.h"
#include "core/scenario/scenario.h"

#include <QUrl>

#include <filesystem>
#include <functional>

namespace launchscope::ui {

/// The open scenario, its release, its file and its undo history. Each change runs it again and loads the trace into
/// the playback. A change that fails becomes a notice, returns false and leaves everything as it was.
class Document : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    Q_PROPERTY(QString title READ title NOTIFY titleChanged)
    /// A file name without an ending, to suggest for saving and exporting.
    Q_PROPERTY(QString baseName READ baseName NOTIFY changed)
    Q_PROPERTY(int release READ release WRITE setRelease NOTIFY changed)
    Q_PROPERTY(bool modified READ modified NOTIFY changed)
    /// A reload has replaced unsaved changes, which only Undo still has.
    Q_PROPERTY(bool editsDisplaced MEMBER editsDisplaced_ NOTIFY changed)
    /// Closing it would lose something of the user's.
    Q_PROPERTY(bool atRisk READ atRisk NOTIFY changed)
    /// It came from a YAML file or was saved as one, so `save` needs no name.
    Q_PROPERTY(bool hasFile READ hasFile NOTIFY changed)
    /// It came from a manifest that names no package.
    Q_PROPERTY(bool packageAssumed READ packageAssumed NOTIFY changed)
    Q_PROPERTY(bool edited READ edited NOTIFY changed)
    Q_PROPERTY(bool canUndo READ canUndo NOTIFY changed)
    Q_PROPERTY(bool canRedo READ canRedo NOTIFY changed)

public:
    Document(Playback& playback, Notices& notices, const Wording& wording);

    /// Makes a trace in the engine's place, if it has one for that scenario.
    using Runner = std::function<std::optional<trace::Trace>(const scenario::Scenario&, int release)>;

    /// Unlike the other changes, it throws scenario::InputError. The runner stays until the next start.
    void start(const scenario::Scenario& scenario, int release, Runner runner = {});
    /// Opens what a draft was made from, if that is still there, with the draft as an unsaved change.
    bool resume(const scenario::Scenario& draft, int release);
    /// As the playback's trace is made. Throws scenario::InputError.
    [[nodiscard]] trace::Trace run(const scenario::Scenario& scenario, int release) const;
    [[nodiscard]] bool canRun(int release) const;

    [[nodiscard]] const scenario::Scenario& scenario() const { return now_.scenario; }
    [[nodiscard]] QString title() const;
    [[nodiscard]] QString baseName() const;
    [[nodiscard]] int release() const { return now_.release; }
    [[nodiscard]] bool modified() const { return now_.scenario != saved_; }
    [[nodiscard]] bool atRisk() const { return modified() || editsDisplaced_; }
    [[nodiscard]] bool hasFile() const;
    [[nodiscard]] bool packageAssumed() const { return saved_.notes.packageAssumed; }
    /// Its own file, and the others that were read for it.
    [[nodiscard]] std::vector<std::filesystem::path> inputs() const;
    /// Empty for a built-in scenario.
    [[nodiscard]] QString file() const { return file_; }
    [[nodiscard]] bool edited() const { return beforeLastEdit() != nullptr; }
    [[nodiscard]] bool canUndo() const { return !past_.empty(); }
    [[nodiscard]] bool canRedo() const { return !future_.empty(); }

    /// The scenario as it was before the last change to what it runs; null if there has been none.
    [[nodiscard]] const scenario::Scenario* beforeLastEdit() const;

    /// Each of these keeps the place.
    bool setRelease(int release);
    bool edit(const scenario::Scenario& scenario);
    /// Replaces what lies ahead of the current row with the action, and plays it. If the action is the one that comes
    /// next anyway, nothing is replaced.
    bool act(const scenario::Action& action);

    /// A built-in name or a path.
    Q_INVOKABLE bool open(const QString& source);
    Q_INVOKABLE bool openUrl(const QUrl& url);
    /// Opens the manifest again, as that package.
    Q_INVOKABLE bool openAsPackage(const QString& package);
    /// The file has comments or names manifests, and `save` writes neither.
    Q_INVOKABLE bool savingLosesText() const;
    Q_INVOKABLE bool save();
    Q_INVOKABLE bool saveAs(const QUrl& url);
    Q_INVOKABLE void undo() { travel(past_, future_); }
    Q_INVOKABLE void redo() { travel(future_, past_); }

signals:
    void changed();
    void titleChanged();
    /// Another scenario has taken the place of the last.
    void opened();
    /// The file to open is a logcat capture, which is left to others to read.
    void logChosen(const QString& file);

private:
    struct Version {
        scenario::Scenario scenario;
        int release = 0;
        /// Where the user was on leaving it.
        trace::StepId step = 0;
    };
    using Locator = std::function<trace::StepId(const trace::Trace&)>;

    /// Runs `work`, and turns what it throws for bad input or a bad file into a notice.
    bool attempt(const std::function<void()>& work);
    /// Likewise, for a change that the user has made in the window, which no file has a line for.
    bool attemptEdit(const scenario::Scenario& edited, const std::function<void()>& work);
    /// Both throw scenario::InputError.
    void change(Version next, const Locator& locate);
    void changeInPlace(Version next);
    /// Adds to the notice, if the last change took bookmarks along with their steps.
    void mentionLostBookmarks();
    void show(Version next, trace::Trace trace, trace::StepId step);
    void travel(std::vector<Version>& from, std::vector<Version>& to);
    [[nodiscard]] Version current() const;
    void reload();

    Playback* playback_;
    Notices* notices_;
    const Wording* wording_;
    Runner runner_;
    Version now_;
    scenario::Scenario saved_;
    bool editsDisplaced_ = false;
    QString file_;
    std::vector<Version> past_;
    std::vector<Version> future_;
    FileWatch watch_;
};

} // namespace launchscope::ui
