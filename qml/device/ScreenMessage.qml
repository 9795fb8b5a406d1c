import QtQuick
import Launchscope

Column {
    id: message

    property alias iconName: icon.name
    property alias text: label.text

    anchors.centerIn: parent
    spacing: Theme.margin
    width: parent.width - 2 * Theme.gap

    Icon {
        id: icon

        anchors.horizontalCenter: parent.horizontalCenter
        color: Theme.screenText
        size: Theme.px(32)
        visible: name !== "" && message.parent.height > Theme.px(150)
    }
    PlainText {
        id: label

        color: Theme.screenText
        horizontalAlignment: Text.AlignHCenter
        opacity: 0.85
        width: message.width
        wrapMode: Text.Wrap
    }
}
