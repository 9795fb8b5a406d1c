#pragma once

#include "app/lanes/scrolling_view.h"
#include "core/diagram/selection.h"

#include <QVariant>

namespace launchscope::diagram {
class Diagram;
class Layout;
} // namespace launchscope::diagram

namespace launchscope::render {
struct Emphasis;
} // namespace launchscope::render

namespace launchscope::lanes {

/// The swimlanes of one trace. Painting costs only the rows that are in view.
class LaneView : public launchscope::lanes::ScrollingView {
    Q_OBJECT
    /// Holds a SharedTrace.
    Q_PROPERTY(QVariant trace READ traceVariant WRITE setTraceVariant NOTIFY traceChanged)
    /// Its row is lit and kept in view, and the later ones are dimmed. The view never changes it.
    Q_PROPERTY(int currentStep READ currentStep WRITE setCurrentStep NOTIFY currentStepChanged)

    /// Holds a diagram::Selection, of which the view takes the folds and the hidden processes.
    Q_PROPERTY(QVariant filter READ filter WRITE setFilter NOTIFY shownChanged)
    /// Holds diagram::StepNotes. Their rows are flagged.
    Q_PROPERTY(QVariant notes READ notes WRITE setNotes NOTIFY shownChanged)
    /// Nothing after the current row can be seen or clicked.
    Q_PROPERTY(bool futureHidden MEMBER futureHidden_ NOTIFY emphasisChanged)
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
    /// What is on screen, for an export to start from.
    [[nodiscard]] const diagram::Selection& selection() const { return selection_; }
    /// Null without a trace.
    [[nodiscard]] const diagram::Diagram* shown() const { return diagram_.get(); }
    [[nodiscard]] const diagram::Layout* placed() const { return layout_.get(); }
    [[nodiscard]] QVariant filter() const { return QVariant::fromValue(selection_); }
    [[nodiscard]] QVariant notes() const { return QVariant::fromValue(selection_.notes); }
    [[nodiscard]] bool futureHidden() const { return futureHidden_; }
    [[nodiscard]] QStringList processes() const;

    void setFilter(const QVariant& filter);
    void setNotes(const QVariant& notes);
    void setTrace(SharedTrace trace);
    void setTraceVariant(const QVariant& trace) { setTrace(trace.value<SharedTrace>()); }
    void setCurrentStep(int step);

    /// Opens a process into its threads, or closes it, as a click on its header does.
    Q_INVOKABLE void toggleProcess(const QString& name);
    /// Moves a process's lanes past so many others; to the left if that is negative.
    Q_INVOKABLE void moveProcess(const QString& name, int places);
    /// Asks for the menu as a right click on the current row would.
    Q_INVOKABLE void requestMenu();
    /// The step of the row at this place in the item; the current one if there is no such row.
    Q_INVOKABLE int stepAt(QPointF position) const;
    /// The label of the step's row, in the item's pixels.
    Q_INVOKABLE QRectF labelRect(int step) const;

signals:
    void traceChanged();
    void currentStepChanged();
    /// Rows or lanes have changed.
    void shownChanged();
    void emphasisChanged();
    void stepClicked(int step);
    /// The title of the phase that begins with this step.
    void phaseClicked(int step);
    void laneMenuRequested(const QString& process, QPointF position);

protected:
    void rebuild() override;
    void arrange(qreal width) override;
    [[nodiscard]] QSizeF extent() const override;
    [[nodiscard]] qreal headerExtent() const override;
    [[nodiscard]] qreal leastWidth() const override;
    void paintRows(QPainter& painter) override;
    void paintHeaders(QPainter& painter) override;
    void revealCurrent() override;
    void click(const Spot& spot, Qt::MouseButton button, QPointF position) override;
    [[nodiscard]] QString tooltipAt(const Spot& spot) const override;

private:
    [[nodiscard]] std::optional<std::size_t> rowOf(int step) const;
    [[nodiscard]] std::optional<std::size_t> rowAt(const Spot& spot) const;
    [[nodiscard]] bool isOnPhaseTitle(const Spot& spot) const;
    [[nodiscard]] render::Emphasis emphasis() const;
    void paintMarginalia(QPainter& painter, std::size_t current) const;

    SharedTrace trace_;
    int currentStep_ = 0;
    bool futureHidden_ = false;
    bool chainShown_ = false;
    diagram::Selection selection_;
    std::unique_ptr<diagram::Diagram> diagram_;
    std::unique_ptr<diagram::Layout> layout_;
};

} // namespace launchscope::lanes
