import QtQuick
import Launchscope

Row {
    id: badge

    required property string side
    required property string value

    spacing: Theme.px(4)
    visible: value !== ""

    NoteText {
        height: pill.height
        text: badge.side
    }
    Pill {
        id: pill

        ink: /RESUME/i.test(badge.value) ? Theme.accent : Theme.mutedText
        text: badge.value
    }
}
