pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// A record's state history if it is open, and its fields.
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

    WhenShown {
        visible: details.history?.count > 0
        width: details.width - Theme.gap
        x: Theme.px(4)

        Column {
            id: tracks

            bottomPadding: Theme.px(6)

            TrackNames {
                visible: details.hasClient
                width: tracks.width
            }
            StateHistory {
                entries: details.history
                playback: details.playback
                width: tracks.width
            }
        }
    }
    Repeater {
        model: details.fields

        FieldLine {
            required oldValue
            required changed

            width: details.width
        }
    }
}
