pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

ScrollList {
    id: list

    required property Playback playback
    required property string emptyText

    leftMargin: Theme.gap
    spacing: Theme.px(2)

    delegate: Entry {
        playback: list.playback
        width: list.width - 2 * Theme.gap
    }

    NoteText {
        anchors.centerIn: parent
        text: list.emptyText
        visible: list.count === 0
    }
}
