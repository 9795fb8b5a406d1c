#pragma once

#include "app/lanes/spread_view.h"

namespace launchscope::compare {
class Comparison;
} // namespace launchscope::compare

namespace launchscope::lanes {

/// Two runs, side by side. A row holds the same operation on both, so stepping moves both.
class CompareView : public launchscope::lanes::SpreadView {
    Q_OBJECT
    Q_PROPERTY(int rowCount READ rowCount NOTIFY shownChanged)
    /// One line that counts the differences of each kind.
    Q_PROPERTY(QString summary READ summary NOTIFY shownChanged)
    /// Lit and kept in view. It is clamped to the rows, follows a click, and keeps its place when the detail changes.
    Q_PROPERTY(int currentRow READ currentRow WRITE setCurrentRow NOTIFY currentChanged)
    /// The current row's step in each trace; -1 on a side that lacks the operation.
    Q_PROPERTY(int leftStep READ leftStep NOTIFY currentChanged)
    Q_PROPERTY(int rightStep READ rightStep NOTIFY currentChanged)
    /// Likewise, but the nearest step before it on a side that lacks it.
    Q_PROPERTY(int leftPlace READ leftPlace NOTIFY currentChanged)
    Q_PROPERTY(int rightPlace READ rightPlace NOTIFY currentChanged)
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
    [[nodiscard]] int leftPlace() const;
    [[nodiscard]] int rightPlace() const;
    /// Null without two traces.
    [[nodiscard]] const compare::Comparison* shown() const { return comparison_.get(); }
    [[nodiscard]] QString difference() const;
    [[nodiscard]] QString explanation() const;
    /// The nearest row that differs: after the current one for 1, before it for -1.
    [[nodiscard]] std::optional<int> differenceTowards(int direction) const;

    void setTraces(SharedTrace left, SharedTrace right);
    void setCurrentRow(int row);

    /// Goes to the row of a step of that trace, or to the nearest before it.
    Q_INVOKABLE void goToLeftStep(int step);
    Q_INVOKABLE void goToRightStep(int step);
    /// Each goes to the nearest row that differs, if there is one.
    Q_INVOKABLE void nextDifference();
    Q_INVOKABLE void previousDifference();

protected:
    void rebuild() override;
    [[nodiscard]] std::optional<diagram::Spread> spread() const override;
    [[nodiscard]] std::size_t litRow() const override { return current(); }
    [[nodiscard]] diagram::RowRange rowsOfFlow() const override;
    void click(QPointF point, Qt::MouseButton button, QPointF position) override;
    [[nodiscard]] Tip tipAt(QPointF point) const override;

private:
    [[nodiscard]] std::size_t current() const { return static_cast<std::size_t>(currentRow_); }

    SharedTrace left_;
    SharedTrace right_;
    int currentRow_ = 0;
    std::unique_ptr<compare::Comparison> comparison_;
};

} // namespace launchscope::lanes
