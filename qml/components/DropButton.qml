import QtQuick
import Launchscope

Pressable {
    id: control

    fill: Theme.background
    hint: label.truncated ? text : ""
    implicitHeight: Theme.controlHeight
    implicitWidth: label.implicitWidth + Theme.px(40)
    outline: Theme.border

    PlainText {
        id: label

        anchors.fill: parent
        anchors.leftMargin: Theme.px(10)
        anchors.rightMargin: Theme.px(26)
        font.weight: Font.Medium
        text: control.text
    }
    Icon {
        anchors.right: parent.right
        anchors.rightMargin: Theme.px(7)
        anchors.verticalCenter: parent.verticalCenter
        color: Theme.mutedText
        name: "chevron-down"
        size: Theme.px(14)
    }
}
