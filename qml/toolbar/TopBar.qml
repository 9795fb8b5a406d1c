pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

Rectangle {
    id: bar

    required property Workspace workspace
    required property Commands commands
    readonly property bool roomy: width >= Theme.px(1240)
    // Chinese words are shorter.
    readonly property bool wide: roomy && (width >= Theme.px(1360) || workspace.wording.code === "zh")

    color: Theme.surface
    implicitHeight: Theme.px(48)

    RowLayout {
        anchors.fill: parent
        anchors.leftMargin: Theme.margin
        anchors.rightMargin: Theme.gap
        spacing: Theme.gap

        DropButton {
            Layout.fillWidth: true
            Layout.maximumWidth: Theme.px(340)
            Layout.minimumWidth: Theme.px(90)
            Layout.preferredWidth: Theme.px(260)
            objectName: "scenarioButton"
            text: bar.commands.heading
            onClicked: picker.show()

            OnDemand {
                id: picker

                opener: bar.commands.pick

                SearchPanel {
                    extra: bar.commands.openFile
                    finder: bar.workspace.library
                    prompt: qsTrId("window.picker.search")
                    onChosen: target => bar.commands.openRequested(target)
                }
            }
        }
        Dropdown {
            current: bar.workspace.library.indexOfRelease(bar.workspace.document.release)
            hint: qsTrId("window.release")
            objectName: "releaseSwitch"
            options: bar.workspace.library.releaseNames
            onPicked: index => bar.workspace.document.release = bar.workspace.library.releases[index]
        }
        Segments {
            current: bar.workspace.playback.view
            options: bar.commands.viewNames
            onPicked: index => bar.workspace.playback.view = index
        }
        Item {
            Layout.fillWidth: true
            Layout.preferredWidth: 1
        }
        Row {
            IconButton {
                command: bar.commands.skipBack
            }
            IconButton {
                command: bar.commands.stepBack
            }
            IconButton {
                command: bar.commands.play
                primary: true
                width: Theme.px(42)
            }
            IconButton {
                command: bar.commands.stepForward
            }
            IconButton {
                command: bar.commands.skipForward
            }
        }
        Dropdown {
            current: Math.round(Math.log2(bar.workspace.playback.speed)) + 2
            hint: qsTrId("window.speed")
            implicitWidth: Theme.px(74)
            objectName: "speedSwitch"
            options: ["0.25×", "0.5×", "1×", "2×", "4×", "8×", "16×"]
            onPicked: index => bar.workspace.playback.speed = Math.pow(2, index - 2)
        }
        Item {
            Layout.fillWidth: true
            Layout.preferredWidth: 1
        }
        Row {
            spacing: 2

            IconButton {
                command: bar.commands.search

                OnDemand {
                    opener: bar.commands.search

                    SearchPanel {
                        finder: bar.workspace.stepFinder
                        prompt: qsTrId("window.picker.searchSteps")
                        x: parent.width - width
                        onChosen: target => bar.workspace.playback.revealStep(Number(target))
                    }
                }
            }
            LessonButton {
                commands: bar.commands
                labelled: bar.roomy
                listening: bar.visible
            }
            IconButton {
                command: bar.commands.edit
                labelled: bar.wide
                lit: bar.workspace.editor.active
            }
            IconButton {
                command: bar.commands.compare
                labelled: bar.roomy
                lit: bar.workspace.comparison.active
            }
            IconButton {
                command: bar.commands.exportDiagram
                labelled: bar.wide
            }
            MenuButton {
                commands: bar.commands
            }
        }
    }
    Rule {
        anchors.bottom: parent.bottom
        width: parent.width
    }
}
