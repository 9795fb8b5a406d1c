pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// A crash or ANR dialog. The model's user answers it, so its buttons are only a picture.
Rectangle {
    id: dialog

    required property Device device

    color: Qt.alpha(Theme.screenOff, 0.55)
    objectName: "systemDialog"

    // Nothing beneath it can be pressed.
    MouseArea {
        anchors.fill: parent
        hoverEnabled: true
    }
    Rectangle {
        anchors.centerIn: parent
        color: Theme.background
        height: lines.height
        radius: Theme.radius
        width: parent.width - Theme.margin

        Column {
            id: lines

            readonly property real room: width - 2 * padding

            padding: Theme.gap
            spacing: Theme.px(5)
            width: parent.width

            PlainText {
                elide: Text.ElideRight
                font.weight: Font.DemiBold
                maximumLineCount: 3
                text: dialog.device.dialog
                width: lines.room
                wrapMode: Text.Wrap
            }
            Repeater {
                model: dialog.device.dialogButtons

                NoteText {
                    required property string modelData

                    text: modelData
                    width: lines.room
                }
            }
        }
    }
}
