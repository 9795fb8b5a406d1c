import QtQuick
import Launchscope

Pressable {
    id: control

    property Command command
    property string iconName: command?.iconName ?? ""
    property bool labelled: true
    property bool primary: false
    property bool flat: false
    property bool lit: false
    property color ink: primary ? Theme.accentText : lit ? Theme.accent : Theme.text

    enabled: command?.enabled ?? true
    fill: primary ? Theme.accent : lit ? Theme.accentWash : flat ? "transparent" : Theme.background
    hint: command?.hint ?? (labelled ? "" : text)
    implicitHeight: Theme.controlHeight
    implicitWidth: labelled ? content.implicitWidth + Theme.px(20) : implicitHeight
    opacity: enabled ? 1 : 0.4
    outline: primary || flat ? "transparent" : lit ? Theme.accent : Theme.border
    text: command?.text ?? ""
    onClicked: command?.triggered()

    Row {
        id: content

        anchors.centerIn: parent
        spacing: Theme.px(6)

        Icon {
            anchors.verticalCenter: parent.verticalCenter
            color: control.ink
            name: control.iconName
            visible: name !== ""
        }
        PlainText {
            anchors.verticalCenter: parent.verticalCenter
            color: control.ink
            font.weight: Font.Medium
            text: control.labelled ? control.text : ""
            visible: control.labelled
        }
    }
}
