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
                enabled: phone.booted
                iconName: "plus"
                text: qsTrId("window.start.title")
                onClicked: phone.askToStart()
            }
            IconButton {
                command: sidebar.commands.undo
            }
            IconButton {
                command: sidebar.commands.redo
            }
        }
        Phone {
            id: phone

            Layout.alignment: Qt.AlignHCenter
            Layout.bottomMargin: Theme.margin
            Layout.preferredHeight: Math.round(Math.min(sidebar.height * 0.44, (sidebar.width - 2 * Theme.margin) * 1.75))
            Layout.preferredWidth: Math.round(Layout.preferredHeight / 1.75)
            device: sidebar.workspace.device
        }
    }
}
