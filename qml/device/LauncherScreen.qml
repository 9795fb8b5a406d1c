pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Controls.Basic
import Launchscope

GridView {
    id: launcher

    required property Device device

    boundsBehavior: Flickable.StopAtBounds
    cellHeight: Theme.px(62)
    cellWidth: Math.floor(width / Math.max(2, Math.floor(width / Theme.px(58))))
    model: device.icons
    topMargin: device.landscape ? 0 : Theme.margin
    ScrollBar.vertical: ThinScrollBar {}

    delegate: Pressable {
        id: icon

        required property string target
        required property string label
        required property int hue

        height: launcher.cellHeight
        hint: target
        text: label
        width: launcher.cellWidth
        onClicked: launcher.device.perform("tap", target)

        AppBadge {
            anchors.horizontalCenter: parent.horizontalCenter
            hue: icon.hue
            label: icon.label
            y: Theme.px(5)
        }
        NoteText {
            anchors.bottom: parent.bottom
            color: Theme.screenText
            horizontalAlignment: Text.AlignHCenter
            padding: Theme.px(4)
            text: icon.label
            width: parent.width
        }
    }
}
