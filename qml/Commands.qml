import QtQuick
import Launchscope

// Everything that a key can do. Those without a handler here get one from the window or the toolbar.
Item {
    id: commands

    required property Workspace workspace
    required property Preferences preferences
    property bool presenting: false
    // A lesson and a presentation have the stage in place of the workbench. Its look is not the user's arrangement.
    readonly property bool staged: presenting || lesson.shown
    property real stageScale: 1
    property bool stageSideShown: true
    readonly property Transport transport: workspace.transport
    readonly property Document document: workspace.document
    // A scenario's title may give away the answer to a lesson's question.
    readonly property string heading: (document.atRisk ? "• " : "") + (workspace.lesson.futureHidden ? workspace.lesson.title : document.title)
    readonly property bool comparing: workspace.comparison.active
    readonly property list<string> viewNames: [overview.text, threads.text, calls.text, classes.text, map.text]
    property bool changesShown: true

    readonly property DebugCommands debug: DebugCommands {
        barShown: !commands.staged
        workspace: commands.workspace
    }

    // A built-in name or a path.
    signal openRequested(string source)

    readonly property LaneCommands lanes: LaneCommands {
        enabled: !commands.comparing
        playback: commands.workspace.playback
    }
    readonly property DeviceCommands phone: DeviceCommands {
        device: commands.workspace.device
        enabled: !commands.comparing && (!device.guided || commands.workspace.lesson.errand !== "")
    }
    readonly property LessonCommands lesson: LessonCommands {
        focused: commands.Window.activeFocusItem
        workspace: commands.workspace
    }
    readonly property Command source: Command {
        enabled: !commands.lesson.shown
        keys: ["Ctrl+U"]
        text: commands.workspace.source.active ? qsTrId("source.hide") : qsTrId("source.show")
        onTriggered: commands.workspace.source.active = !commands.workspace.source.active
    }
    readonly property Command play: Command {
        enabled: !(commands.lesson.waiting && commands.transport.atEnd)
        iconName: commands.transport.playing ? "pause" : "play"
        keys: ["Space"]
        text: commands.transport.playing ? qsTrId("window.command.pause") : qsTrId("window.command.play")
        onTriggered: commands.transport.playing ? commands.transport.pause() : commands.transport.play()
    }
    readonly property Command stepForward: Command {
        enabled: !commands.transport.atEnd
        iconName: "step-forward"
        keys: commands.lesson.shown ? ["Right", "Down"] : ["Right", "Down", "PgDown"]
        text: qsTrId("window.command.stepForward")
        onTriggered: commands.transport.seekRow(commands.transport.row + 1)
    }
    readonly property Command stepBack: Command {
        enabled: !commands.transport.atStart
        iconName: "step-back"
        keys: commands.lesson.shown ? ["Left", "Up"] : ["Left", "Up", "PgUp"]
        text: qsTrId("window.command.stepBack")
        onTriggered: commands.transport.seekRow(commands.transport.row - 1)
    }
    readonly property Command skipForward: Command {
        enabled: commands.transport.canSkipForward
        iconName: "phase-forward"
        keys: ["Shift+Right", "Shift+Down"]
        text: commands.comparing ? qsTrId("window.command.nextDifference") : qsTrId("window.command.nextPhase")
        onTriggered: commands.transport.skipForward()
    }
    readonly property Command skipBack: Command {
        enabled: commands.transport.canSkipBack
        iconName: "phase-back"
        keys: ["Shift+Left", "Shift+Up"]
        text: commands.comparing ? qsTrId("window.command.previousDifference") : qsTrId("window.command.previousPhase")
        onTriggered: commands.transport.skipBack()
    }
    readonly property Command first: Command {
        iconName: "first"
        keys: ["Home"]
        text: qsTrId("window.command.first")
        onTriggered: commands.transport.seekRow(0)
    }
    readonly property Command last: Command {
        enabled: !commands.transport.atEnd
        iconName: "last"
        keys: ["End"]
        text: qsTrId("window.command.last")
        onTriggered: commands.transport.seekRow(commands.transport.rowCount - 1)
    }
    readonly property Command faster: Command {
        keys: ["]"]
        text: qsTrId("window.command.faster")
        onTriggered: commands.workspace.playback.speed *= 2
    }
    readonly property Command slower: Command {
        keys: ["["]
        text: qsTrId("window.command.slower")
        onTriggered: commands.workspace.playback.speed /= 2
    }
    readonly property Command overview: Command {
        enabled: !commands.lesson.takesDigits
        keys: ["1"]
        text: qsTrId("window.command.overview")
        onTriggered: commands.workspace.playback.detail = 0
    }
    readonly property Command threads: Command {
        enabled: !commands.lesson.takesDigits
        keys: ["2"]
        text: qsTrId("window.command.threads")
        onTriggered: commands.workspace.playback.detail = 1
    }
    readonly property Command calls: Command {
        enabled: !commands.lesson.takesDigits
        keys: ["3"]
        text: qsTrId("window.command.calls")
        onTriggered: commands.workspace.playback.detail = 2
    }
    readonly property Command classes: Command {
        enabled: !commands.lesson.takesDigits
        keys: ["4"]
        text: qsTrId("diagram.lanes.classes")
        onTriggered: commands.workspace.playback.view = 3
    }
    readonly property Command map: Command {
        enabled: !commands.lesson.takesDigits
        keys: ["5"]
        text: qsTrId("diagram.lanes.map")
        onTriggered: commands.workspace.playback.view = 4
    }
    readonly property Command foldMinor: Command {
        enabled: commands.workspace.playback.showsClasses
        keys: ["V"]
        text: qsTrId("window.lane.foldMinor")
        onTriggered: commands.workspace.playback.minorFolded = !commands.workspace.playback.minorFolded
    }
    readonly property Command inputLayer: Command {
        enabled: !commands.lesson.waiting
        keys: ["6"]
        text: qsTrId("window.layer.input")
        onTriggered: commands.workspace.playback.toggleLayer(0)
    }
    readonly property Command graphicsLayer: Command {
        enabled: !commands.lesson.waiting
        keys: ["7"]
        text: qsTrId("window.layer.graphics")
        onTriggered: commands.workspace.playback.toggleLayer(1)
    }
    readonly property Command binderLayer: Command {
        enabled: !commands.lesson.waiting
        keys: ["8"]
        text: qsTrId("window.layer.binder")
        onTriggered: commands.workspace.playback.toggleLayer(2)
    }
    readonly property Command travel: Command {
        keys: ["T"]
        text: commands.preferences.messagesTravel ? qsTrId("window.command.stillMessages") : qsTrId("window.command.travellingMessages")
        onTriggered: commands.preferences.messagesTravel = !commands.preferences.messagesTravel
    }
    readonly property Command mainChanges: Command {
        enabled: commands.comparing
        keys: ["D"]
        text: qsTrId("compare.main.title")
        onTriggered: commands.changesShown = !commands.changesShown
    }
    readonly property Command zoomIn: Command {
        iconName: "plus"
        keys: ["+", "="]
        text: qsTrId("window.command.zoomIn")
    }
    readonly property Command zoomOut: Command {
        iconName: "minus"
        keys: ["-"]
        text: qsTrId("window.command.zoomOut")
    }
    readonly property Command zoomToFit: Command {
        iconName: "fit"
        keys: ["F"]
        text: qsTrId("window.command.zoomToFit")
    }
    readonly property Command resetZoom: Command {
        keys: ["0"]
        text: qsTrId("window.command.resetZoom")
    }
    readonly property Command search: Command {
        enabled: !commands.staged && !commands.comparing
        iconName: "search"
        keys: ["Ctrl+F", "/"]
        text: qsTrId("window.command.search")
    }
    readonly property Command pick: Command {
        enabled: !commands.staged
        keys: ["Ctrl+K"]
        text: qsTrId("window.command.pick")
    }
    readonly property Command openFile: Command {
        iconName: "folder"
        keys: ["Ctrl+O"]
        text: qsTrId("window.command.openFile")
    }
    readonly property Command save: Command {
        keys: ["Ctrl+S"]
        text: qsTrId("window.command.save")
    }
    readonly property Command saveAs: Command {
        keys: ["Ctrl+Shift+S"]
        text: qsTrId("window.command.saveAs")
    }
    readonly property Command undo: Command {
        enabled: commands.document.canUndo
        iconName: "undo"
        keys: ["Ctrl+Z"]
        text: qsTrId("window.command.undo")
        onTriggered: commands.document.undo()
    }
    readonly property Command redo: Command {
        enabled: commands.document.canRedo
        iconName: "redo"
        keys: ["Ctrl+Shift+Z", "Ctrl+Y"]
        text: qsTrId("window.command.redo")
        onTriggered: commands.document.redo()
    }
    readonly property Command edit: Command {
        enabled: !commands.staged
        iconName: "edit"
        keys: ["E"]
        text: qsTrId("window.command.edit")
        onTriggered: commands.workspace.editor.active = !commands.workspace.editor.active
    }
    readonly property Command compare: Command {
        enabled: !commands.lesson.shown
        iconName: "compare"
        keys: ["C"]
        text: qsTrId("window.command.compare")
        onTriggered: {
            commands.changesShown = true;
            // Someone who is editing wants to see what the edit did.
            if (!commands.comparing && commands.workspace.editor.active && commands.document.edited)
                commands.workspace.comparison.compareWithBefore();
            else
                commands.workspace.comparison.active = !commands.comparing;
        }
    }
    readonly property Command exportDiagram: Command {
        iconName: "export"
        keys: ["Ctrl+E"]
        text: qsTrId("window.command.exportDiagram")
    }
    readonly property Command language: Command {
        keys: ["Ctrl+L"]
        text: qsTrId("window.command.language")
        onTriggered: commands.workspace.wording.code = commands.workspace.wording.code === "en" ? "zh" : "en"
    }
    readonly property Command theme: Command {
        keys: ["Ctrl+D"]
        text: commands.preferences.dark ? qsTrId("window.command.light") : qsTrId("window.command.dark")
        onTriggered: commands.preferences.dark = !commands.preferences.dark
    }
    readonly property Command largerText: Command {
        enabled: commands.staged ? commands.stageScale < 1.25 : commands.preferences.textScale < 1.5
        keys: ["Ctrl++", "Ctrl+="]
        text: qsTrId("window.command.largerText")
        onTriggered: commands.staged ? commands.stageScale += 0.125 : commands.preferences.textScale += 0.125
    }
    readonly property Command smallerText: Command {
        enabled: commands.staged ? commands.stageScale > 0.75 : commands.preferences.textScale > 1
        keys: ["Ctrl+-"]
        text: qsTrId("window.command.smallerText")
        onTriggered: commands.staged ? commands.stageScale -= 0.125 : commands.preferences.textScale -= 0.125
    }
    readonly property Command sidebar: Command {
        enabled: !commands.staged
        keys: ["Ctrl+B"]
        text: commands.preferences.sidebarShown ? qsTrId("window.command.hideSidebar") : qsTrId("window.command.showSidebar")
        onTriggered: commands.preferences.sidebarShown = !commands.preferences.sidebarShown
    }
    readonly property Command inspector: Command {
        keys: commands.staged ? ["Ctrl+I", "Ctrl+B"] : ["Ctrl+I"]
        text: {
            if (commands.staged)
                return commands.stageSideShown ? qsTrId("window.command.hideSide") : qsTrId("window.command.showSide");
            return commands.preferences.inspectorShown ? qsTrId("window.command.hideInspector") : qsTrId("window.command.showInspector");
        }
        onTriggered: commands.staged ? commands.stageSideShown = !commands.stageSideShown : commands.preferences.inspectorShown = !commands.preferences.inspectorShown
    }
    readonly property Command resetLayout: Command {
        enabled: !commands.staged
        text: qsTrId("window.command.resetLayout")
        onTriggered: commands.preferences.resetLayout()
    }
    readonly property Command present: Command {
        iconName: "close"
        keys: commands.presenting ? ["Esc", "F5"] : ["F5"]
        text: commands.presenting ? qsTrId("window.command.stopPresenting") : qsTrId("window.command.present")
        onTriggered: commands.presenting = !commands.presenting
    }
    readonly property Command shortcuts: Command {
        keys: ["F1", "?"]
        text: qsTrId("window.command.shortcuts")
    }
    readonly property Command quit: Command {
        keys: ["Ctrl+Q"]
        text: qsTrId("window.command.quit")
    }
}
