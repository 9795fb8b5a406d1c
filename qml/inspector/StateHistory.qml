pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// The states that a record has been through, on one side. A click goes to the step that set one.
Flow {
    id: history

    required property RowModel entries
    required property bool client
    required property Playback playback

    spacing: Theme.px(3)

    Repeater {
        model: history.entries

        Pressable {
            id: entry

            required property string value
            required property int step
            required property bool client
            required property bool current

            enabled: step >= 0
            hint: qsTrId("window.inspector.goToChange")
            implicitHeight: pill.implicitHeight
            implicitWidth: pill.implicitWidth
            objectName: "historyEntry"
            radius: pill.radius
            text: value || qsTrId("window.notSet")
            visible: client === history.client
            onClicked: history.playback.seekStep(step)

            Pill {
                id: pill

                ink: entry.current ? Theme.accent : Theme.mutedText
                text: entry.text
            }
        }
    }
}
