#pragma once

#include "app/lanes/spread_view.h"

#include <QVariant>

namespace launchscope::lanes {

/// In order.
using SharedSteps = std::shared_ptr<const std::vector<trace::StepId>>;

/// The lanes of one trace.
class LaneView : public launchscope::lanes::SpreadView {
    Q_OBJECT
    /// Holds a SharedTrace.
    Q_PROPERTY(QVariant trace READ traceVariant WRITE setTraceVariant NOTIFY traceChanged)
    /// Its row is lit and kept in view, and the later ones are dimmed. The view never changes it.
    Q_PROPERTY(int currentStep READ currentStep WRITE setCurrentStep NOTIFY currentChanged)
    /// Holds diagram::StepNotes. Their rows are flagged.
    Q_PROPERTY(QVariant notes READ notes WRITE setNotes NOTIFY shownChanged)
    /// Holds SharedSteps: those at which playing stops. Their rows have a dot.
    Q_PROPERTY(QVariant stops MEMBER stops_ NOTIFY emphasisChanged)
    /// The rows that led to the current one are lit, and the others dimmed.
    Q_PROPERTY(bool chainShown MEMBER chainShown_ NOTIFY emphasisChanged)
    /// Those that have a lane, from left to right.
    Q_PROPERTY(QStringList processes READ processes NOTIFY shownChanged)

public:
    explicit LaneView(QQuickItem* parent = nullptr);
    ~LaneView() override;
    Q_DISABLE_COPY_MOVE(LaneView)

    [[nodiscard]] QVariant traceVariant() const { return QVariant::fromValue(trace_); }
    [[nodiscard]] int currentStep() const { return currentStep_; }
    /// Null without a trace.
    [[nodiscard]] const diagram::Diagram* shown() const { return diagram_.get(); }
    [[nodiscard]] QVariant notes() const { return QVariant::fromValue(selection().notes); }
    [[nodiscard]] QStringList processes() const;

    void setNotes(const QVariant& notes);
    void setTrace(SharedTrace trace);
    void setTraceVariant(const QVariant& trace) { setTrace(trace.value<SharedTrace>()); }
    void setCurrentStep(int step);

    /// Opens a process into its threads or classes, or closes it, as a click on its header does.
    Q_INVOKABLE void toggleProcess(const QString& name);
    /// Moves a process's lanes past so many others; to the left if that is negative.
    Q_INVOKABLE void moveProcess(const QString& name, int places);
    /// Asks for the menu as a right click on the current row would.
    Q_INVOKABLE void requestMenu();
    /// The step of the row at this place in the item; the current one if there is no such row.
    Q_INVOKABLE int stepAt(QPointF position) const;
    /// The label of the step's row, in the item's pixels.
    Q_INVOKABLE QRectF labelRect(int step) const;
    /// The header of that process, thread or class in the current row's section, likewise. Empty if it has none.
    Q_INVOKABLE QRectF headerRect(const QString& name) const;

signals:
    void traceChanged();
    void stepClicked(int step);
    /// The title of the phase that this step is in.
    void phaseClicked(int step);
    /// The header of a class, whose name has its package.
    void classClicked(const QString& type);
    /// `type` is the lane's class without its package, if it has one.
    void laneMenuRequested(const QString& process, const QString& type, QPointF position);

protected:
    void rebuild() override;
    [[nodiscard]] std::optional<diagram::Spread> spread() const override;
    [[nodiscard]] std::size_t litRow() const override { return rowOf(currentStep_); }
    [[nodiscard]] diagram::RowRange rowsOfFlow() const override;
    [[nodiscard]] std::optional<std::size_t> rowAt(QPointF point) const override;
    void paintOverRows(QPainter& painter) override;
    void click(QPointF point, Qt::MouseButton button, QPointF position) override;
    [[nodiscard]] Tip tipAt(QPointF point) const override;

private:
    [[nodiscard]] std::size_t rowOf(int step) const;
    /// A row of the phase whose title is there.
    [[nodiscard]] std::optional<std::size_t> phaseTitleAt(QPointF point) const;
    void requestMenuFor(std::size_t group, diagram::LaneId lane, QPointF position);
    [[nodiscard]] bool stopsAt(std::size_t row) const;

    SharedTrace trace_;
    int currentStep_ = 0;
    bool chainShown_ = false;
    QVariant stops_;
    std::unique_ptr<diagram::Diagram> diagram_;
};

} // namespace launchscope::lanes
