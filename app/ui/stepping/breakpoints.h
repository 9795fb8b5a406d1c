#pragma once

#include "app/ui/row_model.h"
#include "app/ui/stepping/playback.h"
#include "app/ui/wording.h"

#include <map>
#include <set>

namespace launchscope::ui {

/// Where playing stops. A key is "method NAME", "kind NAME" or "state COMPONENT".
class Breakpoints : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    /// What `offer` found: key, label, on, heading (on the first of each sort).
    Q_PROPERTY(launchscope::ui::RowModel* choices READ choices CONSTANT)
    Q_PROPERTY(bool any READ any NOTIFY changed)
    /// Says which breakpoint the current row hits; empty if none.
    Q_PROPERTY(QString reason READ reason NOTIFY reasonChanged)
    /// Holds lanes::SharedSteps: where the breakpoints are hit.
    Q_PROPERTY(QVariant stops MEMBER stops_ NOTIFY stopsChanged)
    /// The rows of those, for the scrubber. Of rows too close together to be told apart there, only the first.
    Q_PROPERTY(QList<int> rows READ rows NOTIFY stopsChanged)

public:
    Breakpoints(Playback& playback, const Wording& wording);

    [[nodiscard]] RowModel* choices() { return &choices_; }
    [[nodiscard]] bool any() const { return !keys_.empty(); }
    [[nodiscard]] QString reason() const;
    [[nodiscard]] QList<int> rows() const;

    /// Lists those that are set, the current method, each kind of hop, and the records of the trace.
    Q_INVOKABLE void offer();
    Q_INVOKABLE void toggle(const QString& key);
    Q_INVOKABLE void toggleCurrentMethod();
    /// Each goes to the nearest hit at once, or else to that end of the trace.
    Q_INVOKABLE void runForward();
    Q_INVOKABLE void runBack();

signals:
    void changed();
    void reasonChanged();
    void stopsChanged();

private:
    /// The key of the breakpoint that each of these steps hits.
    using Hits = std::map<trace::StepId, QString>;

    [[nodiscard]] QString currentMethodKey() const;
    [[nodiscard]] QString labelOf(const QString& key) const;
    void findHits();
    void refreshStops();
    [[nodiscard]] Hits::const_iterator nextHit(trace::StepId step, trace::StepId settled) const;
    void stopAt(const Hits::value_type& hit);
    void watchPlayback();

    Playback* playback_;
    const Wording* wording_;
    std::set<QString> keys_;
    Hits hits_;
    QVariant stops_;
    /// The row at which the playback last stood.
    trace::StepId lastStep_ = 0;
    trace::StepId lastSettled_ = 0;
    RowModel choices_;
};

} // namespace launchscope::ui
