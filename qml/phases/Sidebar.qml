import QtQuick
import QtQuick.Layouts
import Launchscope

Item {
    id: sidebar

    required property Commands commands
    readonly property Workspace workspace: commands.workspace

    ColumnLayout {
        anchors.fill: parent
        spacing: 0

        PhaseList {
            Layout.fillHeight: true
            Layout.fillWidth: true
            outline: sidebar.workspace.outline
            playback: sidebar.workspace.playback
        }
        Rule {
            Layout.fillWidth: true
        }
        RowLayout {
            Layout.leftMargin: Theme.margin
            Layout.rightMargin: Theme.px(4)
            Layout.topMargin: Theme.px(2)
            spacing: 0

            Heading {
                Layout.fillWidth: true
                text: sidebar.workspace.device.status
            }
            IconButton {
                enabled: phone.device.booted
                iconName: "plus"
                text: qsTrId("window.start.title")
                onClicked: phone.askToStart(false)
            }
            IconButton {
                command: sidebar.commands.undo
            }
            IconButton {
                command: sidebar.commands.redo
            }
        }
        // As high as the upright phone, so that nothing moves when it turns.
        Item {
            id: cradle

            Layout.bottomMargin: Theme.margin
            Layout.fillWidth: true
            Layout.preferredHeight: Math.round(Math.min(sidebar.height * 0.46, (sidebar.width - 2 * Theme.margin) * 1.8))

            Phone {
                id: phone

                anchors.centerIn: parent
                commands: sidebar.commands.phone
                height: Math.round(landscape ? width / 1.55 : cradle.height)
                width: Math.round(landscape ? Math.min(cradle.height, cradle.width - Theme.gap) : cradle.height / 1.8)
            }
        }
    }
}
