#pragma once

#include "app/ui/stepping/playback.h"

namespace launchscope::ui {

/// Moves that follow calls rather than rows. Only `stepInto` and `goToPeer` change the level of detail.
class Debugger : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    Q_PROPERTY(bool hasCause READ hasCause NOTIFY changed)
    Q_PROPERTY(bool hasPeer READ hasPeer NOTIFY changed)

public:
    explicit Debugger(Playback& playback);

    [[nodiscard]] bool hasCause() const { return shownCause() != trace::none; }
    [[nodiscard]] bool hasPeer() const { return at(playback_->step()).peer != trace::none; }

    /// To the very next step of the trace.
    Q_INVOKABLE void stepInto();
    /// To the first row after the current call has returned.
    Q_INVOKABLE void stepOver();
    /// To the first row after its caller has.
    Q_INVOKABLE void stepOut();
    /// To the row before, or to the start of the calls that it lies in and that have returned since.
    Q_INVOKABLE void stepBackOver();
    /// To the nearest row among the callers and senders that led here.
    Q_INVOKABLE void goToCause();
    /// From a call to its reply and from a posted message to its delivery, or back.
    Q_INVOKABLE void goToPeer();

signals:
    void changed();

private:
    [[nodiscard]] const trace::Step& at(trace::StepId step) const { return playback_->trace().steps[step]; }
    [[nodiscard]] bool hasRow(trace::StepId step) const;
    /// The frame that called or sent this step, in whichever process; `none` if that has returned by then.
    [[nodiscard]] trace::StepId callerOf(trace::StepId step) const;
    [[nodiscard]] trace::StepId shownCause() const;
    void goPast(trace::StepId frame);

    Playback* playback_;
};

} // namespace launchscope::ui
