#pragma once

#include "app/render/palette.h"
#include "app/render/typesetter.h"
#include "core/diagram/marks.h"
#include "core/diagram/selection.h"
#include "core/text/catalog.h"
#include "core/trace/trace.h"

#include <QQuickPaintedItem>

#include <memory>
#include <optional>

namespace launchscope::lanes {

/// A QVariant property named after a trace holds one of these.
using SharedTrace = std::shared_ptr<const trace::Trace>;

/// What every view of a trace shares: looks, scrolling, zoom, clicks and tooltips.
///
/// Properties are in the item's pixels. A subclass works in the diagram's units, which `zoom` turns into pixels.
class ScrollingView : public QQuickPaintedItem {
    Q_OBJECT
    /// Holds a diagram::Selection, of which the view takes the level, the kind of lanes, the folds and what is hidden.
    Q_PROPERTY(QVariant filter READ filter WRITE setFilter NOTIFY shownChanged)
    /// "en" or "zh".
    Q_PROPERTY(QString language READ language WRITE setLanguage NOTIFY languageChanged)
    Q_PROPERTY(bool dark READ dark WRITE setDark NOTIFY darkChanged)
    /// Nothing after the current step can be seen or clicked.
    Q_PROPERTY(bool futureHidden MEMBER futureHidden_ NOTIFY emphasisChanged)
    /// Holds a drawing::Pointed, which gets a ring.
    Q_PROPERTY(QVariant pointed MEMBER pointed_ NOTIFY emphasisChanged)
    /// From 0.4 to 3. Ctrl+wheel changes it too.
    Q_PROPERTY(qreal zoom READ zoom WRITE setZoom NOTIFY zoomChanged)
    Q_PROPERTY(qreal contentX READ contentX WRITE setContentX NOTIFY scrolled)
    Q_PROPERTY(qreal contentY READ contentY WRITE setContentY NOTIFY scrolled)
    Q_PROPERTY(qreal contentWidth READ contentWidth NOTIFY contentSizeChanged)
    Q_PROPERTY(qreal contentHeight READ contentHeight NOTIFY contentSizeChanged)
    /// Of the head that stays at the top of the view.
    Q_PROPERTY(qreal headerHeight READ headerHeight NOTIFY scrolled)
    /// Plain text for a tooltip whose corner is at `tipPosition`; empty if there is nothing to add to what is drawn.
    Q_PROPERTY(QString hoverText READ hoverText NOTIFY hoverChanged)
    Q_PROPERTY(QPointF tipPosition READ tipPosition NOTIFY hoverChanged)

public:
    explicit ScrollingView(QQuickItem* parent = nullptr);

    [[nodiscard]] QVariant filter() const { return QVariant::fromValue(selection_); }
    /// What is on screen, for an export to start from.
    [[nodiscard]] const diagram::Selection& selection() const { return selection_; }
    [[nodiscard]] QString language() const;
    [[nodiscard]] bool dark() const { return dark_; }
    [[nodiscard]] bool futureHidden() const { return futureHidden_; }
    [[nodiscard]] drawing::Pointed pointed() const { return pointed_.value<drawing::Pointed>(); }
    [[nodiscard]] qreal zoom() const { return zoom_; }
    [[nodiscard]] qreal contentX() const { return offset_.x() * zoom_; }
    [[nodiscard]] qreal contentY() const { return offset_.y() * zoom_; }
    [[nodiscard]] qreal contentWidth() const { return extent().width() * zoom_; }
    [[nodiscard]] qreal contentHeight() const { return extent().height() * zoom_; }
    [[nodiscard]] virtual qreal headerHeight() const { return 0; }
    [[nodiscard]] QString hoverText() const { return hoverText_; }
    [[nodiscard]] QPointF tipPosition() const { return tipPosition_; }

    [[nodiscard]] const render::Palette& colours() const;
    [[nodiscard]] const render::Typesetter& typesetter() const { return typesetter_; }
    [[nodiscard]] text::Language textLanguage() const { return language_; }
    /// For the legend.
    [[nodiscard]] virtual std::vector<diagram::Mark> marks() const = 0;

    void setFilter(const QVariant& filter) { select(filter.value<diagram::Selection>()); }
    void select(const diagram::Selection& given);
    void setLanguage(const QString& code);
    void setDark(bool dark);
    void setZoom(qreal zoom);
    void setContentX(qreal x);
    void setContentY(qreal y);

    Q_INVOKABLE void zoomIn();
    Q_INVOKABLE void zoomOut();
    /// Zooms out until all of the current scenario step is in view. If that would be too small to make out, it changes
    /// nothing and returns false.
    Q_INVOKABLE virtual bool zoomToFit() = 0;
    /// How many arrows the current step has: none or one, and up to two in a comparison.
    Q_INVOKABLE int arrowCount() const { return static_cast<int>(currentArrows().size()); }
    /// The place at that share of the arrow's length, from 0 to 1.
    Q_INVOKABLE QPointF alongArrow(int arrow, qreal share) const;

    void paint(QPainter* painter) override;

signals:
    /// Rows or lanes have changed.
    void shownChanged();
    void currentChanged();
    void emphasisChanged();
    void languageChanged();
    void darkChanged();
    void zoomChanged();
    void scrolled();
    void contentSizeChanged();
    void hoverChanged();

protected:
    using Path = std::vector<diagram::Point>;
    struct Tip {
        std::string text;
        /// It must not cover what lies above this.
        qreal beneath = 0;
    };

    /// Decides afresh what is shown, and then calls `refit`.
    virtual void rebuild() = 0;
    /// Places what is shown in a view of this size.
    virtual void arrange(QSizeF room) = 0;
    [[nodiscard]] virtual QSizeF extent() const = 0;
    /// The canvas draws with the painter.
    virtual void paintContent(QPainter& painter, drawing::Canvas& canvas) = 0;
    virtual void revealCurrent() = 0;
    [[nodiscard]] virtual std::vector<Path> currentArrows() const = 0;
    /// `position` is the same place in the item's pixels.
    virtual void click(QPointF point, Qt::MouseButton button, QPointF position) = 0;
    [[nodiscard]] virtual Tip tipAt(QPointF point) const = 0;

    /// For the parts of it that a view keeps itself. Call `rebuild` afterwards.
    [[nodiscard]] diagram::Selection& ownSelection() { return selection_; }
    /// The part of the diagram that is in view.
    [[nodiscard]] QRectF viewport() const { return {offset_, size() / zoom_}; }
    [[nodiscard]] QPointF toDiagram(QPointF position) const { return offset_ + (position / zoom_); }
    [[nodiscard]] QPointF toItem(QPointF point) const { return (point - offset_) * zoom_; }
    [[nodiscard]] std::optional<QPointF> hovered() const;
    void refit();
    /// Scrolls as little as brings `wanted` into view; if that is too large, `needed` at least.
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
    /// A tip is about what the pointer moved to, so it goes when something else comes to lie there.
    void dropTip();

    render::Typesetter typesetter_;
    diagram::Selection selection_;
    text::Language language_ = text::Language::English;
    bool dark_ = false;
    bool futureHidden_ = false;
    QVariant pointed_;
    qreal zoom_ = 1;
    QPointF offset_;
    QPointF pressPosition_;
    QPointF pressOffset_;
    bool dragging_ = false;
    std::optional<QPointF> pointer_;
    QString hoverText_;
    QPointF tipPosition_;
};

} // namespace launchscope::lanes
