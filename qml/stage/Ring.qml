import QtQuick
import Launchscope

// Around its parent, which the lesson points at.
Rectangle {
    anchors.fill: parent
    anchors.margins: -Theme.px(3)
    border.color: Theme.decision
    border.width: 3
    color: "transparent"
    objectName: "ring"
    radius: Theme.radius + 2
}
