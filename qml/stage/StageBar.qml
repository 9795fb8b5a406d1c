import QtQuick
import QtQuick.Layouts
import Launchscope

// Takes the toolbar's place on the stage. It names the scenario and the release, and has only what a beginner needs.
Rectangle {
    id: bar

    required property Commands commands
    readonly property Workspace workspace: commands.workspace

    color: Theme.surface
    implicitHeight: Theme.px(40)

    RowLayout {
        anchors.fill: parent
        anchors.leftMargin: Theme.margin
        anchors.rightMargin: Theme.gap
        spacing: Theme.gap

        Pill {
            ink: Theme.accent
            objectName: "stageRelease"
            text: bar.commands.comparing ? bar.workspace.comparison.leftName + " → " + bar.workspace.comparison.rightName : "Android " + bar.workspace.document.release
        }
        PlainText {
            Layout.fillWidth: true
            font.pixelSize: Theme.readingSize
            font.weight: Font.DemiBold
            objectName: "stageTitle"
            text: bar.commands.lesson.shown ? bar.workspace.lesson.scenarioTitle : bar.workspace.document.title
        }
        Segments {
            current: bar.workspace.playback.view
            enabled: !bar.commands.lesson.waiting
            opacity: enabled ? 1 : 0.5
            options: bar.commands.viewNames
            onPicked: index => bar.workspace.playback.view = index
        }
        Row {
            IconButton {
                command: bar.commands.stepBack
            }
            IconButton {
                command: bar.commands.play
            }
            IconButton {
                command: bar.commands.stepForward
            }
        }
        Row {
            spacing: 2

            LessonButton {
                commands: bar.commands
                listening: bar.visible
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
