pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

// One line of the editor's list, with its form when it is open.
Column {
    id: part

    required property Editor editor
    required property string key
    required property string role
    required property int depth
    required property string title
    required property string note
    required property bool removable
    required property bool canMoveUp
    required property bool canMoveDown
    required property bool openable
    required property bool expanded
    required property RowModel attributes

    // The user has finished typing a value.
    signal entered

    component MoveButton: IconButton {
        implicitHeight: Theme.px(24)
        ink: hovered ? Theme.text : Theme.mutedText
    }

    Heading {
        padding: Theme.px(6)
        text: part.title
        topPadding: Theme.px(14)
        visible: part.role === "heading"
    }
    Pressable {
        fill: part.expanded ? Theme.accentWash : "transparent"
        height: Theme.px(27)
        leftPadding: Theme.px(4 + 16 * part.depth)
        rightPadding: Theme.px(2)
        text: part.title
        visible: part.role !== "heading"
        width: part.width
        onClicked: part.editor.choose(part.key)

        contentItem: RowLayout {
            spacing: Theme.px(4)

            Icon {
                color: part.role === "add" ? Theme.accent : Theme.mutedText
                name: part.role === "add" ? "plus" : !part.openable ? "" : part.expanded ? "chevron-down" : "chevron-right"
                size: Theme.px(14)
            }
            PlainText {
                Layout.fillWidth: true
                color: part.role === "add" ? Theme.accent : Theme.text
                elide: Text.ElideMiddle
                text: part.title
            }
            NoteText {
                Layout.maximumWidth: part.width / 2
                elide: Text.ElideLeft
                text: part.note
            }
            MoveButton {
                enabled: part.canMoveUp
                iconName: "up"
                text: qsTrId("window.editor.moveUp").arg(part.title)
                visible: part.canMoveUp || part.canMoveDown
                onClicked: part.editor.move(part.key, true)
            }
            MoveButton {
                enabled: part.canMoveDown
                iconName: "down"
                text: qsTrId("window.editor.moveDown").arg(part.title)
                visible: part.canMoveUp || part.canMoveDown
                onClicked: part.editor.move(part.key, false)
            }
            IconButton {
                iconName: "trash"
                implicitHeight: Theme.px(24)
                ink: hovered ? Theme.danger : Theme.mutedText
                text: qsTrId("window.editor.remove").arg(part.title)
                visible: part.removable
                onClicked: part.editor.remove(part.key)
            }
        }
    }
    Column {
        padding: Theme.px(6)
        spacing: Theme.px(3)
        visible: part.expanded

        Repeater {
            model: part.attributes

            AttributeLine {
                width: part.width - Theme.px(12)
                onEdited: text => part.editor.set(part.key, name, text)
                onEntered: part.entered()
            }
        }
    }
}
