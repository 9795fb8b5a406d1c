import QtQuick
import Launchscope

Rectangle {
    id: pill

    property alias text: label.text
    property color ink: Theme.mutedText
    property bool solid: false

    color: solid ? ink : Qt.alpha(ink, 0.13)
    implicitHeight: Theme.px(19)
    implicitWidth: label.implicitWidth + Theme.px(12)
    radius: Theme.px(4)

    NoteText {
        id: label

        anchors.fill: parent
        color: pill.solid ? Theme.background : pill.ink
        font.weight: Font.DemiBold
        horizontalAlignment: Text.AlignHCenter
    }
}
