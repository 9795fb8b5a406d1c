#pragma once

#include "app/lanes/scrolling_view.h"
#include "core/diagram/layout/map_layout.h"

namespace launchscope::lanes {

/// The map of the scenario step that the current step belongs to. It grows or shrinks to fill the view.
class MapView : public launchscope::lanes::ScrollingView {
    Q_OBJECT
    /// Holds a SharedTrace.
    Q_PROPERTY(QVariant trace READ traceVariant WRITE setTraceVariant NOTIFY shownChanged)
    /// Its arrow, or else its process, is lit, and the later arrows are faint. The view never changes it.
    Q_PROPERTY(int currentStep READ currentStep WRITE setCurrentStep NOTIFY currentChanged)
    /// Stands before the scenario step's title.
    Q_PROPERTY(QString heading MEMBER heading_ NOTIFY emphasisChanged)

public:
    explicit MapView(QQuickItem* parent = nullptr);

    [[nodiscard]] QVariant traceVariant() const { return QVariant::fromValue(trace_); }
    [[nodiscard]] int currentStep() const { return currentStep_; }
    [[nodiscard]] const diagram::FlowMap& shown() const { return map_; }
    [[nodiscard]] const diagram::MapLayout& placed() const { return layout_; }
    [[nodiscard]] std::vector<diagram::Mark> marks() const override { return map_.marks(); }

    void setTrace(SharedTrace trace);
    void setTraceVariant(const QVariant& trace) { setTrace(trace.value<SharedTrace>()); }
    void setCurrentStep(int step);

    /// The label of the arrow with this number, in the item's pixels.
    Q_INVOKABLE QRectF arrowRect(int number) const;
    bool zoomToFit() override;

signals:
    void stepClicked(int step);

protected:
    void rebuild() override;
    void arrange(QSizeF room) override;
    [[nodiscard]] QSizeF extent() const override;
    void paintContent(QPainter& painter, drawing::Canvas& canvas) override;
    void revealCurrent() override;
    [[nodiscard]] std::vector<Path> currentArrows() const override;
    void click(QPointF point, Qt::MouseButton button, QPointF position) override;
    [[nodiscard]] Tip tipAt(QPointF point) const override;

private:
    [[nodiscard]] trace::StepId step() const;
    /// From the map's own coordinates to the view's.
    [[nodiscard]] QRectF inView(const diagram::Box& box) const;
    [[nodiscard]] const diagram::MapArrow* arrowAt(QPointF point) const;

    SharedTrace trace_;
    int currentStep_ = 0;
    QString heading_;
    diagram::FlowMap map_;
    diagram::MapLayout layout_;
    qreal scale_ = 1;
    QPointF origin_;
};

} // namespace launchscope::lanes
