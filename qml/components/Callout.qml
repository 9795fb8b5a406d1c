import QtQuick
import QtQuick.Layouts
import Launchscope

// A tinted box with an icon, for a message that stands apart.
Rectangle {
    id: callout

    property alias text: message.text
    property alias iconName: icon.name
    property alias textSize: message.font.pixelSize
    property color ink: Theme.accent
    default property alias trailing: row.data

    color: Theme.wash(ink, 0.11)
    implicitHeight: row.implicitHeight + Theme.px(12)
    radius: Theme.radius
    visible: text !== ""

    RowLayout {
        id: row

        anchors.verticalCenter: parent.verticalCenter
        spacing: Theme.gap
        width: callout.width - 2 * x
        x: Theme.gap

        Icon {
            id: icon

            color: callout.ink
        }
        PlainText {
            id: message

            Layout.fillWidth: true
            elide: Text.ElideRight
            maximumLineCount: 8
            wrapMode: Text.Wrap
        }
    }
}
