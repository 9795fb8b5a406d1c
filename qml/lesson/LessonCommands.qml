import QtQuick
import Launchscope

// The keys of lessons. While one is on screen they take Page Up and Page Down, and a question takes the digits.
Item {
    id: commands

    required property Workspace workspace
    readonly property LessonPlayer player: workspace.lesson
    readonly property bool shown: player.active && !workspace.comparison.active && !workspace.editor.active
    readonly property bool asking: shown && player.asking

    readonly property Command pick: Command {
        iconName: "book"
        keys: ["L"]
        text: qsTrId("lesson.command.pick")
    }
    readonly property Command next: Command {
        enabled: commands.shown
        keys: ["PgDown", "N"]
        text: qsTrId("lesson.command.next")
        onTriggered: commands.player.next()
    }
    readonly property Command back: Command {
        enabled: commands.shown && commands.player.canGoBack
        keys: ["PgUp", "P"]
        text: qsTrId("lesson.command.back")
        onTriggered: commands.player.back()
    }
    readonly property Command close: Command {
        enabled: commands.shown
        iconName: "close"
        keys: ["Ctrl+W"]
        text: qsTrId("lesson.command.close")
        onTriggered: commands.player.close()
    }
    readonly property Command glossary: Command {
        keys: ["G"]
        text: qsTrId("lesson.command.glossary")
    }
}
