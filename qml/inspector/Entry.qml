import QtQuick
import Launchscope

// A frame, a message or a log line. A click goes to the step that made it.
Pressable {
    id: entry

    required property Playback playback
    required property string title
    required property string detail
    required property int step
    required property bool fresh
    // The detail goes in a tooltip.
    property bool brief: false

    fill: fresh ? (brief ? Theme.accentWash : Theme.changeWash) : "transparent"
    hint: brief ? (title + "\n" + detail).trim() : ""
    horizontalPadding: Theme.px(5)
    text: title
    verticalPadding: Theme.px(2)
    onClicked: playback.revealStep(step)

    contentItem: Column {
        CodeText {
            color: entry.step < 0 ? Theme.mutedText : Theme.text
            elide: Text.ElideLeft
            font.pixelSize: entry.brief ? Theme.smallSize : Theme.codeSize
            text: entry.title
            width: entry.availableWidth
        }
        NoteText {
            text: entry.detail
            visible: !entry.brief
            width: entry.availableWidth
            wrapMode: Text.Wrap
        }
    }
}
