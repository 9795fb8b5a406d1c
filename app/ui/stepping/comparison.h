#pragma once

#include "app/lanes/compare_view.h"
#include "app/ui/editing/document.h"
#include "app/ui/row_model.h"
#include "core/compare/highlights.h"

#include <QPointer>

namespace launchscope::ui {

/// The open scenario beside itself on a second release, the older on the left; or beside what it was before the last
/// edit. It steps through a CompareView.
class Comparison : public launchscope::ui::Transport {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    /// Turning it on fails, with a notice, if no second release can run the scenario. Either way keeps the place.
    Q_PROPERTY(bool active READ active WRITE setActive NOTIFY changed)
    Q_PROPERTY(int otherRelease READ otherRelease WRITE setOtherRelease NOTIFY changed)
    Q_PROPERTY(launchscope::lanes::CompareView* view READ view WRITE setView NOTIFY changed)
    Q_PROPERTY(bool ofAnEdit READ ofAnEdit NOTIFY changed)
    /// Each holds a SharedTrace, which is null while it is not active.
    Q_PROPERTY(QVariant leftTrace READ leftTrace NOTIFY changed)
    Q_PROPERTY(QVariant rightTrace READ rightTrace NOTIFY changed)
    /// Empty while it is not active.
    Q_PROPERTY(QString leftName MEMBER leftName_ NOTIFY summed)
    Q_PROPERTY(QString rightName MEMBER rightName_ NOTIFY summed)
    /// tag, sentence.
    Q_PROPERTY(launchscope::ui::RowModel* mainChanges READ mainChanges CONSTANT)
    /// After an edit, the tasks at the end: title, activities (one a line, top first), differs.
    Q_PROPERTY(launchscope::ui::RowModel* leftTasks READ leftTasks CONSTANT)
    Q_PROPERTY(launchscope::ui::RowModel* rightTasks READ rightTasks CONSTANT)

public:
    Comparison(const Document& document, Playback& playback, Notices& notices, const Wording& wording);

    [[nodiscard]] bool active() const { return other_ != nullptr; }
    [[nodiscard]] int otherRelease() const { return otherRelease_; }
    [[nodiscard]] lanes::CompareView* view() const { return view_; }
    [[nodiscard]] bool ofAnEdit() const { return active() && own_->android == other_->android; }
    [[nodiscard]] QVariant leftTrace() const { return QVariant::fromValue(left()); }
    [[nodiscard]] QVariant rightTrace() const { return QVariant::fromValue(right()); }
    [[nodiscard]] RowModel* mainChanges() { return &mainChanges_; }
    [[nodiscard]] RowModel* leftTasks() { return &leftTasks_; }
    [[nodiscard]] RowModel* rightTasks() { return &rightTasks_; }
    [[nodiscard]] const SharedTrace& left() const { return ownIsLeft() ? own_ : other_; }
    [[nodiscard]] const SharedTrace& right() const { return ownIsLeft() ? other_ : own_; }

    void setActive(bool active);
    void setOtherRelease(int release);
    void setView(lanes::CompareView* view);
    /// Compares with the scenario as it was before the last edit. It fails, with a notice, if there has been none.
    Q_INVOKABLE void compareWithBefore();
    /// Goes to the row of that main change, in a finer view if this one hides it.
    Q_INVOKABLE void follow(int index);

    [[nodiscard]] int rowCount() const override { return view_ ? view_->rowCount() : 0; }
    [[nodiscard]] int row() const override { return view_ ? view_->currentRow() : 0; }
    [[nodiscard]] bool canSkipForward() const override {
        return view_ != nullptr && view_->differenceTowards(1).has_value();
    }
    [[nodiscard]] bool canSkipBack() const override {
        return view_ != nullptr && view_->differenceTowards(-1).has_value();
    }
    /// To the nearest difference.
    void skipForward() override;
    void skipBack() override;

signals:
    void changed();
    void summed();

protected:
    void showRow(int row) override;

private:
    [[nodiscard]] bool ownIsLeft() const { return active() && own_->android < other_->android; }
    [[nodiscard]] std::optional<int> suitableRelease() const;
    [[nodiscard]] bool showsADifference(int release) const;
    bool compareWith(const scenario::Scenario& scenario, int release);
    void sumUp();
    void restart();
    void fillView();
    void followView();

    const Document* document_;
    Playback* playback_;
    Notices* notices_;
    const Wording* wording_;
    QPointer<lanes::CompareView> view_;
    int otherRelease_ = 0;
    SharedTrace own_;
    SharedTrace other_;
    bool filling_ = false;
    QString leftName_;
    QString rightName_;
    std::vector<compare::Highlight> highlights_;
    RowModel mainChanges_;
    RowModel leftTasks_;
    RowModel rightTasks_;
};

} // namespace launchscope::ui
