pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// A record's states as two tracks down which time runs: system_server's and the app's. A cause stands above the changes
// that it led to. A click on either goes to its step.
Column {
    id: history

    required property RowModel entries
    required property Playback playback
    readonly property real secondTrack: Math.round(width / 2)

    Repeater {
        model: history.entries

        Item {
            id: entry

            required property string value
            required property int step
            required property bool client
            required property bool current
            required property string cause
            required property int causeStep

            height: (reason.visible ? reason.height : 0) + state.height + Theme.px(3)
            width: history.width

            Repeater {
                model: 2

                Rectangle {
                    required property int index

                    color: Theme.border
                    height: entry.height - y
                    width: 2
                    x: index * history.secondTrack + Theme.px(3)
                    y: reason.visible ? reason.height : 0
                }
            }
            Pressable {
                id: reason

                enabled: entry.causeStep >= 0
                hint: text + " · " + qsTrId("window.inspector.goToCause")
                objectName: "historyCause"
                text: entry.cause
                verticalPadding: 1
                visible: text !== ""
                width: entry.width
                onClicked: history.playback.seekStep(entry.causeStep)

                contentItem: NoteText {
                    text: entry.cause
                }
            }
            Rectangle {
                color: pill.ink
                height: width
                radius: width / 2
                width: Theme.px(6) + 2
                x: entry.client ? history.secondTrack : 0
                y: state.y + (state.height - height) / 2
            }
            Pressable {
                id: state

                enabled: entry.step >= 0
                hint: qsTrId("window.inspector.goToChange")
                implicitHeight: pill.implicitHeight
                objectName: "historyEntry"
                radius: pill.radius
                text: entry.value || qsTrId("window.notSet")
                width: Math.min(pill.implicitWidth, entry.width - x)
                x: (entry.client ? history.secondTrack : 0) + Theme.px(11)
                y: (reason.visible ? reason.height : 0) + 1
                onClicked: history.playback.seekStep(entry.step)

                Pill {
                    id: pill

                    ink: entry.current ? Theme.accent : Theme.mutedText
                    text: state.text
                    width: state.width
                }
            }
        }
    }
}
