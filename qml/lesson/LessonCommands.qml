import QtQuick
import QtQuick.Templates as T
import Launchscope

// The keys of lessons. While one is on screen they take Page Up and Page Down, and a question takes the digits.
Item {
    id: commands

    required property Workspace workspace
    readonly property LessonPlayer player: workspace.lesson
    readonly property bool shown: player.active && !workspace.comparison.active && !workspace.editor.active
    readonly property bool asking: shown && player.asking
    // For an answer, or for a press on the phone.
    readonly property bool waiting: asking || (shown && player.errand !== "")
    // Also once it is answered, when a second press would otherwise change the view.
    readonly property bool takesDigits: waiting || (shown && player.question !== "")
    required property Item focused
    // A control that has the focus keeps its Enter.
    readonly property bool enterIsFree: !(focused instanceof T.Control || focused instanceof TextInput)

    readonly property Command pick: Command {
        iconName: "book"
        keys: ["L"]
        text: qsTrId("lesson.command.pick")
    }
    readonly property Command next: Command {
        enabled: commands.shown
        keys: commands.enterIsFree ? ["PgDown", "N", "Return", "Enter"] : ["PgDown", "N"]
        text: qsTrId("lesson.command.next")
        onTriggered: commands.player.next()
    }
    readonly property Command back: Command {
        enabled: commands.shown && commands.player.canGoBack
        keys: ["PgUp", "P"]
        text: qsTrId("lesson.command.back")
        onTriggered: commands.player.back()
    }
    readonly property Command restart: Command {
        enabled: commands.shown && commands.player.canGoBack
        iconName: "undo"
        text: qsTrId("lesson.command.restart")
        onTriggered: commands.player.restart()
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
