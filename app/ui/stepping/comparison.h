#pragma once

#include "app/lanes/compare_view.h"
#include "app/ui/editing/document.h"

#include <QPointer>

namespace launchscope::ui {

/// The open scenario on its own release and on a second one, the older on the left. It steps through a CompareView.
class Comparison : public launchscope::ui::Transport {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    /// Turning it on fails, with a notice, if no second release can run the scenario. Either way keeps the place.
    Q_PROPERTY(bool active READ active WRITE setActive NOTIFY changed)
    Q_PROPERTY(int otherRelease READ otherRelease WRITE setOtherRelease NOTIFY changed)
    Q_PROPERTY(launchscope::lanes::CompareView* view READ view WRITE setView NOTIFY changed)

public:
    Comparison(const Document& document, Playback& playback, Notices& notices, const Wording& wording);

    [[nodiscard]] bool active() const { return other_ != nullptr; }
    [[nodiscard]] int otherRelease() const { return otherRelease_; }
    [[nodiscard]] lanes::CompareView* view() const { return view_; }
    /// Only while it is active.
    [[nodiscard]] const SharedTrace& left() const { return ownIsLeft() ? own_ : other_; }
    [[nodiscard]] const SharedTrace& right() const { return ownIsLeft() ? other_ : own_; }

    void setActive(bool active);
    void setOtherRelease(int release);
    void setView(lanes::CompareView* view);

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

protected:
    void showRow(int row) override;

private:
    [[nodiscard]] bool ownIsLeft() const { return own_->android < other_->android; }
    [[nodiscard]] std::optional<int> suitableRelease() const;
    [[nodiscard]] bool showsADifference(int release) const;
    bool compareWith(int release);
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
};

} // namespace launchscope::ui
