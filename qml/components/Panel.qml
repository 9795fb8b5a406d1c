import QtQuick
import Launchscope

// The face of a popup.
Rectangle {
    border.color: Theme.border
    color: Theme.background
    radius: Theme.px(8)

    Rectangle {
        anchors.fill: parent
        anchors.margins: -2
        anchors.bottomMargin: -4
        color: Qt.alpha("black", 0.08)
        radius: parent.radius + 2
        z: -1
    }
}
