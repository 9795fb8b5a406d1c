import QtQuick
import QtQuick.Controls.Basic
import Launchscope

ListView {
    boundsBehavior: Flickable.StopAtBounds
    // Delegates that are built ahead are built later, and Qt loses count if their rows go meanwhile.
    cacheBuffer: 0
    clip: true
    highlightMoveDuration: 0
    highlightResizeDuration: 0
    ScrollBar.vertical: ThinScrollBar {}
}
