#include "app/ui/stepping/transport.h"

#include <algorithm>

namespace launchscope::ui {

namespace {

constexpr int msPerRow = 800;
constexpr qreal slowest = 0.25;
constexpr qreal fastest = 16;

} // namespace

Transport::Transport(QObject* parent) : QObject(parent) {
    timer_.setInterval(msPerRow);
    connect(&timer_, &QTimer::timeout, this, &Transport::advance);
}

void Transport::setSpeed(qreal speed) {
    if (const qreal allowed = std::clamp(speed, slowest, fastest); allowed != speed_) {
        speed_ = allowed;
        timer_.setInterval(qRound(msPerRow / speed_));
        emit speedChanged();
    }
}

void Transport::play() {
    if (playing() || rowCount() < 2) {
        return;
    }
    if (atEnd()) {
        showRow(0);
    }
    timer_.start();
    emit playingChanged();
}

void Transport::pause() {
    if (playing()) {
        timer_.stop();
        emit playingChanged();
    }
}

void Transport::seekRow(int row) {
    pause();
    showRow(row);
}

void Transport::advance() {
    showRow(row() + 1);
    if (atEnd()) {
        pause();
    }
}

} // namespace launchscope::ui
