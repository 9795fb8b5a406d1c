pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

Item {
    id: pane

    required property Commands commands
    readonly property SourceView source: commands.workspace.source

    objectName: "source"

    Binding {
        property: "dark"
        target: pane.source
        value: Theme.dark
    }
    ColumnLayout {
        anchors.fill: parent
        spacing: 0

        RowLayout {
            Layout.margins: Theme.gap
            spacing: 0

            Segments {
                current: pane.source.showsCaller ? 1 : 0
                options: [qsTrId("source.here"), qsTrId("source.caller")]
                onPicked: index => pane.source.showsCaller = index === 1
            }
            Item {
                Layout.fillWidth: true
            }
            IconButton {
                iconName: "folder"
                text: qsTrId("source.choose")
                onClicked: chooser.askForFolder()
            }
            IconButton {
                command: pane.commands.source
                iconName: "close"
            }
        }
        ColumnLayout {
            Layout.margins: Theme.margin
            Layout.topMargin: 0
            Layout.bottomMargin: Theme.gap
            spacing: 2
            visible: pane.source.method !== ""

            CodeText {
                Layout.fillWidth: true
                font.weight: Font.DemiBold
                objectName: "sourceMethod"
                text: pane.source.method
                wrapMode: Text.WrapAnywhere
            }
            NoteText {
                Layout.fillWidth: true
                elide: Text.ElideLeft
                objectName: "sourcePlace"
                text: pane.source.place
            }
        }
        Rule {
            Layout.fillWidth: true
        }
        SourceLines {
            Layout.fillHeight: true
            Layout.fillWidth: true
            source: pane.source
            visible: pane.source.problem === ""
        }
        ScrollColumn {
            id: advice

            Layout.fillHeight: true
            Layout.fillWidth: true
            visible: pane.source.problem !== ""

            PlainText {
                objectName: "sourceProblem"
                text: pane.source.problem
                width: advice.innerWidth
                wrapMode: Text.Wrap
            }
            Column {
                spacing: Theme.margin
                visible: pane.source.installCommand !== ""

                PlainText {
                    text: qsTrId("source.install")
                    width: advice.innerWidth
                    wrapMode: Text.Wrap
                }
                InputField {
                    font.family: Theme.codeFamily
                    objectName: "installCommand"
                    readOnly: true
                    text: pane.source.installCommand
                    width: advice.innerWidth
                    Accessible.name: text
                }
                PushButton {
                    iconName: "folder"
                    text: qsTrId("source.choose")
                    onClicked: chooser.askForFolder()
                }
            }
        }
        Rule {
            Layout.fillWidth: true
        }
        PushButton {
            Layout.margins: Theme.px(4)
            enabled: pane.source.method !== ""
            flat: true
            hint: String(pane.source.link)
            ink: Theme.accent
            text: qsTrId("source.link")
            onClicked: Qt.openUrlExternally(pane.source.link)
        }
    }
    FilePicker {
        id: chooser

        title: qsTrId("source.chooseTitle")
        onChosen: folder => pane.source.chooseFolder(folder)
    }
}
