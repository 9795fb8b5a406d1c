import QtQuick
import Launchscope

// A check box. It shows `on`, and leaves it to the owner to act on `clicked`.
Pressable {
    id: control

    required property bool on
    property alias textSize: label.font.pixelSize

    hint: label.truncated ? text : ""
    implicitHeight: Theme.px(24)
    implicitWidth: label.implicitWidth + Theme.px(32)
    opacity: enabled ? 1 : 0.4
    Accessible.checked: on
    Accessible.role: Accessible.CheckBox

    Rectangle {
        anchors.verticalCenter: parent.verticalCenter
        border.color: control.on ? Theme.accent : Theme.mutedText
        color: control.on ? Theme.accent : Theme.background
        height: width
        radius: Theme.px(4)
        width: Theme.px(16)
        x: Theme.px(3)

        Icon {
            anchors.centerIn: parent
            color: Theme.accentText
            name: "check"
            size: Theme.px(14)
            visible: control.on
        }
    }
    PlainText {
        id: label

        anchors.fill: parent
        anchors.leftMargin: Theme.px(26)
        text: control.text
    }
}
