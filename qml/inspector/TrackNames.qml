import QtQuick
import Launchscope

// Stands above a StateHistory.
Row {
    id: names

    NoteText {
        color: Theme.text
        font.weight: Font.DemiBold
        text: qsTrId("window.inspector.serverTrack")
        width: Math.round(names.width / 2)
    }
    NoteText {
        color: Theme.text
        font.weight: Font.DemiBold
        text: qsTrId("window.inspector.clientTrack")
    }
}
