#pragma once

#include "app/lanes/scrolling_view.h"

namespace launchscope::compare {
class Comparison;
class SideBySide;
} // namespace launchscope::compare

namespace launchscope::lanes {

/// One scenario on two releases, side by side. A row holds the same operation on both, so stepping moves both.
class CompareView : public launchscope::lanes::ScrollingView {
    Q_OBJECT
    Q_PROPERTY(int rowCount READ rowCount NOTIFY shownChanged)
    /// One line that counts the differences of each kind.
    Q_PROPERTY(QString summary READ summary NOTIFY shownChanged)
    /// Lit and kept in view. It is clamped to the rows, follows a click, and keeps its place when the detail changes.
    Q_PROPERTY(int currentRow READ currentRow WRITE setCurrentRow NOTIFY currentChanged)
    /// The current row's step in each trace; -1 on a side that lacks the operation.
    Q_PROPERTY(int leftStep READ leftStep NOTIFY currentChanged)
    Q_PROPERTY(int rightStep READ rightStep NOTIFY currentChanged)
    /// How the current row differs, in sentences; empty if it does not.
    Q_PROPERTY(QString difference READ difference NOTIFY currentChanged)
    /// What happens in the current row: on the right, or else on the left.
    Q_PROPERTY(QString explanation READ explanation NOTIFY currentChanged)

public:
    explicit CompareView(QQuickItem* parent = nullptr);
    ~CompareView() override;
    Q_DISABLE_COPY_MOVE(CompareView)

    [[nodiscard]] int rowCount() const;
    [[nodiscard]] QString summary() const;
    [[nodiscard]] int currentRow() const { return currentRow_; }
    [[nodiscard]] int leftStep() const;
    [[nodiscard]] int rightStep() const;
    [[nodiscard]] QString difference() const;
    [[nodiscard]] QString explanation() const;
    /// The nearest row that differs in more than a name: after the current one for 1, before it for -1.
    [[nodiscard]] std::optional<int> differenceTowards(int direction) const;

    void setTraces(SharedTrace left, SharedTrace right);
    void setCurrentRow(int row);

    /// Goes to the row of a step of the left trace, or to the nearest before it.
    Q_INVOKABLE void goToLeftStep(int step);
    /// Each goes to the nearest row that differs in more than a name, if there is one.
    Q_INVOKABLE void nextDifference();
    Q_INVOKABLE void previousDifference();

signals:
    void shownChanged();
    void currentChanged();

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
    [[nodiscard]] std::size_t current() const { return static_cast<std::size_t>(currentRow_); }
    [[nodiscard]] std::optional<std::size_t> rowAt(const Spot& spot) const;

    SharedTrace left_;
    SharedTrace right_;
    int currentRow_ = 0;
    std::unique_ptr<compare::Comparison> comparison_;
    std::unique_ptr<compare::SideBySide> layout_;
};

} // namespace launchscope::lanes
