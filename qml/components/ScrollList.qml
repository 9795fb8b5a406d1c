import QtQuick
import QtQuick.Controls.Basic
import Launchscope

ListView {
    boundsBehavior: Flickable.StopAtBounds
    clip: true
    highlightMoveDuration: 0
    highlightResizeDuration: 0
    ScrollBar.vertical: ThinScrollBar {}
}
