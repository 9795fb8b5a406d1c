pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

Item {
    id: pane

    required property Commands commands
    readonly property Editor editor: commands.workspace.editor

    ColumnLayout {
        anchors.fill: parent
        spacing: 0

        RowLayout {
            Layout.margins: Theme.px(4)
            Layout.leftMargin: Theme.margin
            spacing: 0

            Heading {
                Layout.fillWidth: true
                text: qsTrId("window.editor.title")
            }
            IconButton {
                command: pane.commands.undo
            }
            IconButton {
                command: pane.commands.redo
            }
            IconButton {
                command: pane.commands.save
                labelled: true
            }
            IconButton {
                iconName: "close"
                text: qsTrId("window.editor.close")
                onClicked: pane.editor.active = false
            }
        }
        Rule {
            Layout.fillWidth: true
        }
        ScrollList {
            id: list

            Layout.fillHeight: true
            Layout.fillWidth: true
            bottomMargin: Theme.gap
            leftMargin: Theme.px(6)
            model: pane.editor.parts
            objectName: "parts"
            topMargin: Theme.gap

            delegate: PartLine {
                editor: pane.editor
                width: list.width - Theme.px(16)
                onEntered: pane.forceActiveFocus()
            }
        }
    }
}
