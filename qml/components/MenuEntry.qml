import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Launchscope

MenuItem {
    id: entry

    property Command command

    enabled: command?.enabled ?? true
    implicitHeight: Theme.px(28)
    padding: 0
    leftPadding: Theme.px(10)
    rightPadding: Theme.px(10)
    text: command?.text ?? ""
    onTriggered: command?.triggered()

    background: Rectangle {
        color: entry.highlighted ? Theme.accentWash : "transparent"
        radius: Theme.radius
    }
    contentItem: RowLayout {
        opacity: entry.enabled ? 1 : 0.4

        PlainText {
            Layout.fillWidth: true
            text: entry.text
        }
        NoteText {
            text: entry.command?.keyText ?? ""
        }
    }
}
