pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Launchscope

Sheet {
    id: sheet

    required property Commands commands
    readonly property DebugCommands debug: commands.debug
    readonly property LaneCommands lanes: commands.lanes

    component Group: ColumnLayout {
        id: group

        required property string title
        required property list<Command> members

        Layout.alignment: Qt.AlignTop
        Layout.preferredWidth: 1
        spacing: Theme.gap

        Heading {
            text: group.title
        }
        Repeater {
            model: group.members.length

            RowLayout {
                id: line

                required property int index

                PlainText {
                    Layout.fillWidth: true
                    text: group.members[line.index].text
                }
                Pill {
                    text: group.members[line.index].keyText
                }
            }
        }
    }

    title: commands.shortcuts.text
    width: Math.min(parent.width - Theme.px(20), Theme.px(1120))

    RowLayout {
        spacing: Theme.px(28)

        Group {
            members: [
                sheet.commands.play, sheet.commands.stepForward, sheet.commands.stepBack, sheet.commands.skipForward,
                sheet.commands.skipBack, sheet.commands.first, sheet.commands.last, sheet.commands.faster,
                sheet.commands.slower, sheet.commands.overview, sheet.commands.threads, sheet.commands.calls,
                sheet.commands.classes, sheet.commands.map, sheet.commands.travel, sheet.commands.lesson.next, sheet.commands.lesson.back
            ]
            title: qsTrId("window.keys.moving")
        }
        Group {
            members: [
                sheet.debug.stepOver, sheet.debug.stepInto, sheet.debug.stepOut, sheet.debug.stepBackOver,
                sheet.debug.cause, sheet.debug.peer, sheet.debug.breakHere, sheet.debug.breakpoints,
                sheet.debug.runForward, sheet.debug.runBack, sheet.debug.bookmark, sheet.debug.nextBookmark,
                sheet.debug.previousBookmark, sheet.debug.history, sheet.commands.inputLayer, sheet.commands.graphicsLayer,
                sheet.commands.binderLayer, sheet.lanes.openHop
            ]
            title: qsTrId("window.keys.debugging")
        }
        Group {
            members: [
                sheet.lanes.foldCall, sheet.lanes.foldPhase, sheet.commands.foldMinor, sheet.lanes.showAll, sheet.lanes.chain, sheet.lanes.menu,
                sheet.commands.zoomIn, sheet.commands.zoomOut, sheet.commands.zoomToFit, sheet.commands.resetZoom,
                sheet.commands.largerText, sheet.commands.smallerText, sheet.commands.sidebar,
                sheet.commands.inspector, sheet.commands.source, sheet.commands.theme, sheet.commands.language,
                sheet.commands.present
            ]
            title: qsTrId("window.keys.looking")
        }
        Group {
            members: [
                sheet.commands.search, sheet.commands.pick, sheet.commands.lesson.pick,
                sheet.commands.lesson.glossary, sheet.commands.openFile, sheet.commands.save, sheet.commands.saveAs,
                sheet.commands.undo, sheet.commands.redo, sheet.commands.edit, sheet.commands.phone.rotate,
                sheet.commands.phone.power, sheet.commands.phone.menu, sheet.commands.compare,
                sheet.commands.mainChanges, sheet.commands.exportDiagram, sheet.commands.shortcuts, sheet.commands.quit
            ]
            title: qsTrId("window.keys.working")
        }
    }
    NoteText {
        Layout.fillWidth: true
        text: qsTrId("window.keys.note")
        wrapMode: Text.Wrap
    }
}
