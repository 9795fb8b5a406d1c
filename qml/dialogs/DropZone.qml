pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

DropArea {
    id: zone

    signal fileDropped(url file)

    onDropped: drop => fileDropped(drop.urls[0])
    onEntered: drag => drag.accepted = drag.hasUrls

    WhenShown {
        anchors.fill: parent
        visible: zone.containsDrag

        Rectangle {
            border.color: Theme.accent
            border.width: 3
            color: Qt.alpha(Theme.accentWash, 0.9)

            PlainText {
                anchors.centerIn: parent
                color: Theme.accent
                font.pixelSize: Theme.px(22)
                text: qsTrId("window.file.drop")
            }
        }
    }
}
