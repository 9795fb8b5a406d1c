import QtQuick
import Launchscope

// The debugger's keys.
Item {
    id: commands

    required property Workspace workspace
    // The comparison has no single trace to follow, and a lesson is for beginners.
    readonly property bool usable: !workspace.comparison.active && !workspace.lesson.active
    // The bar, from which two of these open a panel, is on screen.
    required property bool barShown

    // The document is about to be saved or left, so a bookmark that is being typed must be set.
    signal documentLeaving

    readonly property Command stepOver: Command {
        enabled: commands.usable
        iconName: "step-over"
        keys: ["F10"]
        text: qsTrId("window.debug.stepOver")
        onTriggered: commands.workspace.debugging.stepOver()
    }
    readonly property Command stepInto: Command {
        enabled: commands.usable
        iconName: "step-into"
        keys: ["F11"]
        text: qsTrId("window.debug.stepInto")
        onTriggered: commands.workspace.debugging.stepInto()
    }
    readonly property Command stepOut: Command {
        enabled: commands.usable
        iconName: "step-out"
        keys: ["Shift+F11"]
        text: qsTrId("window.debug.stepOut")
        onTriggered: commands.workspace.debugging.stepOut()
    }
    readonly property Command stepBackOver: Command {
        enabled: commands.usable
        keys: ["Shift+F10"]
        text: qsTrId("window.debug.stepBackOver")
        onTriggered: commands.workspace.debugging.stepBackOver()
    }
    readonly property Command cause: Command {
        enabled: commands.usable && commands.workspace.debugging.hasCause
        iconName: "cause"
        keys: ["U"]
        text: qsTrId("window.debug.cause")
        onTriggered: commands.workspace.debugging.goToCause()
    }
    readonly property Command peer: Command {
        enabled: commands.usable && commands.workspace.debugging.hasPeer
        iconName: "peer"
        keys: ["R"]
        text: qsTrId("window.debug.peer")
        onTriggered: commands.workspace.debugging.goToPeer()
    }
    readonly property Command history: Command {
        enabled: commands.usable
        iconName: "history"
        keys: ["Y"]
        text: qsTrId("history.command")
    }
    readonly property Command breakpoints: Command {
        enabled: commands.usable && commands.barShown
        iconName: "breakpoint"
        keys: ["B"]
        text: qsTrId("window.debug.breakpoints")
    }
    readonly property Command breakHere: Command {
        enabled: commands.usable
        keys: ["F9"]
        text: qsTrId("window.debug.breakHere")
        onTriggered: commands.workspace.breakpoints.toggleCurrentMethod()
    }
    readonly property Command runForward: Command {
        enabled: commands.usable && commands.workspace.breakpoints.any
        keys: ["F8"]
        text: qsTrId("window.debug.runForward")
        onTriggered: commands.workspace.breakpoints.runForward()
    }
    readonly property Command runBack: Command {
        enabled: commands.usable && commands.workspace.breakpoints.any
        keys: ["Shift+F8"]
        text: qsTrId("window.debug.runBack")
        onTriggered: commands.workspace.breakpoints.runBack()
    }
    readonly property Command bookmark: Command {
        enabled: commands.usable && commands.barShown
        iconName: "bookmark"
        keys: ["M"]
        text: qsTrId("window.debug.bookmark")
    }
    readonly property Command nextBookmark: Command {
        enabled: commands.usable
        keys: ["."]
        text: qsTrId("window.debug.nextBookmark")
        onTriggered: commands.workspace.bookmarks.goToNext()
    }
    readonly property Command previousBookmark: Command {
        enabled: commands.usable
        keys: [","]
        text: qsTrId("window.debug.previousBookmark")
        onTriggered: commands.workspace.bookmarks.goToPrevious()
    }
}
