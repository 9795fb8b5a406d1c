pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// The fields of a record, and its state history if it is open.
Column {
    id: details

    required property RowModel fields
    required property RowModel history
    required property bool hasClient
    required property Playback playback

    bottomPadding: Theme.px(5)
    spacing: 1
    // The cards of a task that has gone outlive their models for a moment.
    visible: fields?.count > 0

    Repeater {
        model: details.fields

        FieldLine {
            required oldValue
            required changed

            width: details.width
        }
    }
    Repeater {
        model: !details.history?.count ? 0 : details.hasClient ? 2 : 1

        Column {
            id: side

            required property int index

            leftPadding: Theme.px(4)
            spacing: Theme.px(3)
            topPadding: Theme.px(5)

            NoteText {
                text: side.index === 0 ? qsTrId("window.inspector.history") : qsTrId("window.inspector.clientHistory")
            }
            StateHistory {
                client: side.index === 1
                entries: details.history
                playback: details.playback
                width: details.width - Theme.gap
            }
        }
    }
}
