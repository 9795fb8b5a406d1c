#pragma once

#include "app/ui/stepping/transport.h"
#include "core/diagram/rows.h"
#include "core/diagram/views.h"

#include <QVariant>

#include <memory>

namespace launchscope::ui {

using SharedTrace = std::shared_ptr<const trace::Trace>;

/// Where in a trace the user is. A row stands for its own step and for the hidden ones that follow it.
class Playback : public launchscope::ui::Transport {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    /// Holds a SharedTrace.
    Q_PROPERTY(QVariant trace READ traceVariant NOTIFY traceChanged)
    /// A trace::Detail.
    Q_PROPERTY(int detail READ detail WRITE setDetail NOTIFY rowsChanged)
    /// As views.h numbers them. Setting the level of detail also chooses the view of that name.
    Q_PROPERTY(int view READ view WRITE setView NOTIFY rowsChanged)
    Q_PROPERTY(bool showsClasses READ showsClasses NOTIFY rowsChanged)
    Q_PROPERTY(bool showsMap READ showsMap NOTIFY rowsChanged)
    Q_PROPERTY(bool minorFolded READ minorFolded WRITE setMinorFolded NOTIFY rowsChanged)
    Q_PROPERTY(QStringList foldedClasses READ foldedClasses NOTIFY rowsChanged)
    /// Whether each of trace::allLayers is on.
    Q_PROPERTY(QList<bool> layers READ layers NOTIFY rowsChanged)
    Q_PROPERTY(int step READ stepNumber NOTIFY moved)
    /// Holds a diagram::Selection: the view, the folds and the hidden processes, whose rows stepping leaves out.
    Q_PROPERTY(QVariant filter READ filter NOTIFY rowsChanged)
    Q_PROPERTY(bool filtered READ filtered NOTIFY rowsChanged)
    Q_PROPERTY(QStringList hiddenProcesses READ hiddenProcesses NOTIFY rowsChanged)

public:
    using Transport::Transport;

    /// Pauses at the row of `step`.
    void load(SharedTrace trace, trace::StepId step);

    [[nodiscard]] const trace::Trace& trace() const { return *trace_; }
    [[nodiscard]] const SharedTrace& sharedTrace() const { return trace_; }
    [[nodiscard]] QVariant traceVariant() const { return QVariant::fromValue(trace_); }
    [[nodiscard]] const diagram::Rows& rows() const { return rows_; }
    /// The row at which each phase begins, for those phases that have a row.
    [[nodiscard]] const std::vector<int>& phaseRows() const { return phaseRows_; }

    [[nodiscard]] int detail() const { return static_cast<int>(selection_.detail); }
    [[nodiscard]] int view() const { return viewOf(selection_); }
    [[nodiscard]] bool showsClasses() const { return view() == diagram::classesView; }
    [[nodiscard]] bool showsMap() const { return view() == diagram::mapView; }
    [[nodiscard]] bool minorFolded() const { return selection_.minorFolded; }
    [[nodiscard]] QStringList foldedClasses() const;
    [[nodiscard]] int rowCount() const override { return static_cast<int>(rows_.size()); }
    [[nodiscard]] int row() const override { return static_cast<int>(rows_.rowOf(wanted_)); }
    [[nodiscard]] int lastRow() const override { return static_cast<int>(rows_.rowOf(horizon_)); }
    /// `none` until a trace is loaded.
    [[nodiscard]] trace::StepId step() const { return stepAt(row()); }
    [[nodiscard]] trace::StepId stepAt(int row) const;
    [[nodiscard]] int stepNumber() const { return static_cast<int>(step()); }
    /// The last step that the row stands for. Records are shown as it leaves them.
    [[nodiscard]] trace::StepId settledStep() const;

    [[nodiscard]] QVariant filter() const { return QVariant::fromValue(selection_); }
    [[nodiscard]] bool filtered() const { return selection_ != unfolded(); }
    [[nodiscard]] QStringList hiddenProcesses() const;
    [[nodiscard]] QList<bool> layers() const;
    [[nodiscard]] const diagram::Selection& selection() const { return selection_; }

    /// No move goes beyond this step, until it is `none` again or another trace is loaded.
    void setHorizon(trace::StepId step);
    void setDetail(int detail);
    void setView(int view);
    void setLayers(trace::Layers layers);
    void setMinorFolded(bool folded);
    /// By its name without the package.
    Q_INVOKABLE void foldClass(const QString& name);
    /// The innermost call around the step that has rows to fold.
    Q_INVOKABLE void toggleCallFold(int step);
    Q_INVOKABLE void togglePhaseFold(int step);
    /// By its place in trace::allLayers.
    Q_INVOKABLE void toggleLayer(int layer);
    /// Whether the step is a Binder call, or part of one's inside.
    Q_INVOKABLE bool isBinderHop(int step) const;
    /// Shows that call's inside, or hides it.
    Q_INVOKABLE void toggleHop(int step);
    Q_INVOKABLE void hideProcess(const QString& name);
    Q_INVOKABLE void showAll();

    /// Each of these pauses.
    Q_INVOKABLE void seekStep(int step);
    /// Unfolds, and raises the level of detail, if need be, until the step has a row of its own.
    Q_INVOKABLE void revealStep(int step);
    /// To the next phase, and to the start of this one or the one before.
    void skipForward() override;
    void skipBack() override;

signals:
    void traceChanged();

protected:
    void showRow(int row) override { moveTo(stepAt(row)); }

private:
    [[nodiscard]] diagram::Selection unfolded() const { return diagram::inView({.layers = selection_.layers}, view()); }
    void buildRows();
    void select(diagram::Selection selection);
    void moveTo(trace::StepId step);

    SharedTrace trace_ = std::make_shared<trace::Trace>();
    diagram::Selection selection_;
    diagram::Rows rows_;
    std::vector<int> phaseRows_;
    /// It may be hidden at this level; a finer one finds it again.
    trace::StepId wanted_ = 0;
    trace::StepId horizon_ = trace::none;
};

} // namespace launchscope::ui
