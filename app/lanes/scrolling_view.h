#pragma once

#include "app/render/palette.h"
#include "app/render/typesetter.h"
#include "core/text/catalog.h"
#include "core/trace/trace.h"

#include <QQuickPaintedItem>

#include <memory>
#include <optional>

namespace launchscope::lanes {

/// A QVariant property named after a trace holds one of these.
using SharedTrace = std::shared_ptr<const trace::Trace>;

/// What the lane view and the compare view share: looks, scrolling, zoom, clicks and tooltips.
///
/// Properties are in the item's pixels. A subclass works in the diagram's units, which `zoom` turns into pixels.
class ScrollingView : public QQuickPaintedItem {
    Q_OBJECT
    /// A trace::Detail: 0 Overview, 1 Threads, 2 Calls.
    Q_PROPERTY(int detail READ detail WRITE setDetail NOTIFY detailChanged)
    /// "en" or "zh".
    Q_PROPERTY(QString language READ language WRITE setLanguage NOTIFY languageChanged)
    Q_PROPERTY(bool dark READ dark WRITE setDark NOTIFY darkChanged)
    /// From 0.4 to 3. Ctrl+wheel changes it too.
    Q_PROPERTY(qreal zoom READ zoom WRITE setZoom NOTIFY zoomChanged)
    Q_PROPERTY(qreal contentX READ contentX WRITE setContentX NOTIFY scrolled)
    Q_PROPERTY(qreal contentY READ contentY WRITE setContentY NOTIFY scrolled)
    Q_PROPERTY(qreal contentWidth READ contentWidth NOTIFY contentSizeChanged)
    /// Headers included.
    Q_PROPERTY(qreal contentHeight READ contentHeight NOTIFY contentSizeChanged)
    Q_PROPERTY(qreal headerHeight READ headerHeight NOTIFY contentSizeChanged)
    /// Plain text for a tooltip at `hoverPosition`; empty if there is nothing to add to what is drawn.
    Q_PROPERTY(QString hoverText READ hoverText NOTIFY hoverChanged)
    Q_PROPERTY(QPointF hoverPosition READ hoverPosition NOTIFY hoverChanged)

public:
    explicit ScrollingView(QQuickItem* parent = nullptr);

    [[nodiscard]] int detail() const { return static_cast<int>(detail_); }
    [[nodiscard]] QString language() const;
    [[nodiscard]] bool dark() const { return dark_; }
    [[nodiscard]] qreal zoom() const { return zoom_; }
    [[nodiscard]] qreal contentX() const { return offset_.x() * zoom_; }
    [[nodiscard]] qreal contentY() const { return offset_.y() * zoom_; }
    [[nodiscard]] qreal contentWidth() const { return extent().width() * zoom_; }
    [[nodiscard]] qreal contentHeight() const { return (extent().height() + headerExtent()) * zoom_; }
    [[nodiscard]] qreal headerHeight() const { return headerExtent() * zoom_; }
    [[nodiscard]] QString hoverText() const { return hoverText_; }
    [[nodiscard]] QPointF hoverPosition() const { return hoverPosition_; }

    [[nodiscard]] const render::Palette& colours() const;
    [[nodiscard]] const render::Typesetter& typesetter() const { return typesetter_; }
    [[nodiscard]] text::Language textLanguage() const { return language_; }

    void setDetail(int detail);
    void setLanguage(const QString& code);
    void setDark(bool dark);
    void setZoom(qreal zoom);
    void setContentX(qreal x);
    void setContentY(qreal y);

    Q_INVOKABLE void zoomIn();
    Q_INVOKABLE void zoomOut();
    Q_INVOKABLE void resetZoom();
    /// Zooms out until every lane is in view.
    Q_INVOKABLE void zoomToFit();

    void paint(QPainter* painter) override;

signals:
    void detailChanged();
    void languageChanged();
    void darkChanged();
    void zoomChanged();
    void scrolled();
    void contentSizeChanged();
    void hoverChanged();

protected:
    /// A place in the diagram's units, measured from the top left of the headers or of the rows beneath them.
    struct Spot {
        QPointF point;
        bool inHeader = false;
    };

    /// Decides afresh what is shown, and then calls `refit`.
    virtual void rebuild() = 0;
    /// Places what is shown in the given width.
    virtual void arrange(qreal width) = 0;
    /// Of the rows.
    [[nodiscard]] virtual QSizeF extent() const = 0;
    [[nodiscard]] virtual qreal headerExtent() const = 0;
    /// The narrowest that `arrange` can make it.
    [[nodiscard]] virtual qreal leastWidth() const = 0;
    virtual void paintRows(QPainter& painter) = 0;
    virtual void paintHeaders(QPainter& painter) = 0;
    virtual void revealCurrent() = 0;
    virtual void click(const Spot& spot, Qt::MouseButton button, QPointF position) = 0;
    [[nodiscard]] virtual QString tooltipAt(const Spot& spot) const = 0;

    [[nodiscard]] trace::Detail level() const { return detail_; }
    /// The part of the rows that is in view.
    [[nodiscard]] QRectF viewport() const;
    [[nodiscard]] Spot spotAt(QPointF position) const;
    [[nodiscard]] QPointF toItem(QPointF inRows) const;
    [[nodiscard]] const std::optional<Spot>& hovered() const { return hovered_; }
    void refit();
    /// Scrolls as little as brings `wanted` into view; if that is too wide, `needed` at least.
    void reveal(const QRectF& wanted, const QRectF& needed);

    void geometryChange(const QRectF& now, const QRectF& before) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void hoverMoveEvent(QHoverEvent* event) override;
    void hoverLeaveEvent(QHoverEvent* event) override;

private:
    void scrollTo(QPointF offset);
    void zoomAround(qreal zoom, QPointF position);
    void hover(std::optional<QPointF> position);

    render::Typesetter typesetter_;
    trace::Detail detail_ = trace::Detail::Overview;
    text::Language language_ = text::Language::English;
    bool dark_ = false;
    qreal zoom_ = 1;
    QPointF offset_;
    QPointF pressPosition_;
    QPointF pressOffset_;
    bool dragging_ = false;
    std::optional<Spot> hovered_;
    QString hoverText_;
    QPointF hoverPosition_;
};

} // namespace launchscope::lanes
