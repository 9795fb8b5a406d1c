#pragma once

#include "app/ui/editing/document.h"
#include "app/ui/log/log_loader.h"
#include "app/ui/row_model.h"

namespace launchscope::ui {

/// The open log, as a list of its boots and then its launches. The chosen one becomes the document's scenario, and
/// its measurements show for as long as the document holds that scenario.
class LogSession : public QAbstractListModel {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    /// A log is open, or being read.
    Q_PROPERTY(bool active READ active NOTIFY changed)
    Q_PROPERTY(bool reading READ reading NOTIFY changed)
    Q_PROPERTY(qreal progress READ progress NOTIFY changed)
    Q_PROPERTY(QString fileName READ fileName NOTIFY changed)
    Q_PROPERTY(QString release READ release NOTIFY changed)
    /// On the log as a whole.
    Q_PROPERTY(QString remarks READ remarks NOTIFY changed)
    /// -1 if there is none.
    Q_PROPERTY(int current READ current NOTIFY changed)
    Q_PROPERTY(QString chartTitle READ chartTitle NOTIFY changed)
    /// On the current one.
    Q_PROPERTY(QString caveats READ caveats NOTIFY changed)
    /// The step at which the current one begins. Those before it only set the model up.
    Q_PROPERTY(int firstStep READ firstStep NOTIFY changed)
    /// As log_rows.h describes them.
    Q_PROPERTY(launchscope::ui::RowModel* chart READ chart CONSTANT)
    Q_PROPERTY(launchscope::ui::RowModel* stamps READ stamps CONSTANT)

public:
    LogSession(Document& document, Playback& playback, Notices& notices, const Wording& wording);

    /// Returns at once. `release` overrides the one that the log suggests.
    void open(const QString& file, std::optional<int> release = {});
    /// Also cancels the reading.
    Q_INVOKABLE void close();
    /// Replaces the document, changed or not; a view emits `requested` instead, so that the user is asked first.
    Q_INVOKABLE void show(int index);

    [[nodiscard]] bool active() const { return reading() || log_; }
    [[nodiscard]] bool reading() const { return loader_.busy(); }
    [[nodiscard]] qreal progress() const { return loader_.progress(); }
    [[nodiscard]] QString fileName() const;
    [[nodiscard]] QString release() const;
    [[nodiscard]] QString remarks() const;
    [[nodiscard]] int current() const { return current_; }
    [[nodiscard]] QString chartTitle() const;
    [[nodiscard]] QString caveats() const { return caveats_; }
    [[nodiscard]] int firstStep() const;
    [[nodiscard]] RowModel* chart() { return &chart_; }
    [[nodiscard]] RowModel* stamps() { return &stamps_; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QHash<int, QByteArray> roleNames() const override;

signals:
    void changed();
    void requested(int index);

private:
    /// Calls `use` with the boot or the launch at that index.
    template <typename Use>
    auto withEntry(int index, Use use) const;
    [[nodiscard]] bool showsBoot() const;
    void setLog(SharedLog log);
    void takeLoaded(const SharedLog& log);
    void followDocument();
    void describeCurrent();

    Document* document_;
    Playback* playback_;
    Notices* notices_;
    const Wording* wording_;
    SharedLog log_;
    QString file_;
    std::optional<int> override_;
    int current_ = -1;
    /// The current one's; while reading, what the user has agreed to leave.
    scenario::Scenario scenario_;
    /// For each milestone; empty while the document holds something else.
    std::vector<trace::StepId> steps_;
    QString caveats_;
    RowModel chart_;
    RowModel stamps_;
    LogLoader loader_;
};

} // namespace launchscope::ui
