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

    void setTrace(SharedTrace trace);
    void setTraceVariant(const QVariant& trace) { setTrace(trace.value<SharedTrace>()); }
    void setCurrentStep(int step);

    /// Opens a process into its threads, or closes it, as a click on its header does.
    Q_INVOKABLE void toggleProcess(const QString& name);
    /// The label of the step's row, in the item's pixels.
    Q_INVOKABLE QRectF labelRect(int step) const;

signals:
    void traceChanged();
    void currentStepChanged();
    /// Rows or lanes have changed.
    void shownChanged();
    void stepClicked(int step);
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
    [[nodiscard]] render::Emphasis emphasis() const;

    SharedTrace trace_;
    int currentStep_ = 0;
    diagram::Selection selection_;
    std::unique_ptr<diagram::Diagram> diagram_;
    std::unique_ptr<diagram::Layout> layout_;
};

} // namespace launchscope::lanes
