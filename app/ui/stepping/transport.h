#pragma once

#include <QTimer>
#include <QtQml/qqmlregistration.h>

namespace launchscope::ui {

/// Plays and steps through rows. The toolbar, the keys and the scrubber drive whichever one is on screen.
class Transport : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("It is abstract")
    Q_PROPERTY(int rowCount READ rowCount NOTIFY rowsChanged)
    Q_PROPERTY(int row READ row NOTIFY moved)
    Q_PROPERTY(bool atStart READ atStart NOTIFY moved)
    Q_PROPERTY(bool atEnd READ atEnd NOTIFY moved)
    Q_PROPERTY(bool canSkipForward READ canSkipForward NOTIFY moved)
    Q_PROPERTY(bool canSkipBack READ canSkipBack NOTIFY moved)
    Q_PROPERTY(bool playing READ playing NOTIFY playingChanged)
    /// From 0.25 to 16.
    Q_PROPERTY(qreal speed READ speed WRITE setSpeed NOTIFY speedChanged)
    /// How long playing stays on a row.
    Q_PROPERTY(int rowMilliseconds READ rowMilliseconds NOTIFY speedChanged)

public:
    explicit Transport(QObject* parent = nullptr);

    [[nodiscard]] virtual int rowCount() const = 0;
    [[nodiscard]] virtual int row() const = 0;
    /// The last that can be reached.
    [[nodiscard]] virtual int lastRow() const { return rowCount() - 1; }
    [[nodiscard]] bool atStart() const { return row() == 0; }
    [[nodiscard]] bool atEnd() const { return row() >= lastRow(); }
    [[nodiscard]] virtual bool canSkipForward() const { return !atEnd(); }
    [[nodiscard]] virtual bool canSkipBack() const { return !atStart(); }
    [[nodiscard]] bool playing() const { return timer_.isActive(); }
    [[nodiscard]] qreal speed() const { return speed_; }
    [[nodiscard]] int rowMilliseconds() const { return timer_.interval(); }
    void setSpeed(qreal speed);

    /// From the end, it starts over.
    Q_INVOKABLE void play();
    Q_INVOKABLE void pause();
    /// Each of these pauses.
    Q_INVOKABLE void seekRow(int row);
    Q_INVOKABLE virtual void skipForward() = 0;
    Q_INVOKABLE virtual void skipBack() = 0;

signals:
    void rowsChanged();
    /// It also follows rowsChanged.
    void moved();
    void playingChanged();
    void speedChanged();

protected:
    /// `row` may lie beyond either end.
    virtual void showRow(int row) = 0;

private:
    void advance();

    qreal speed_ = 1;
    QTimer timer_;
};

} // namespace launchscope::ui
