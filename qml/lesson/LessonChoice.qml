import QtQuick
import QtQuick.Layouts
import Launchscope

// One answer to a question. Right and wrong differ in their icons as well as in colour.
Pressable {
    id: choice

    required property int index
    required property string words
    required property bool isRight
    required property bool isChosen
    required property bool open
    readonly property bool judged: isRight || isChosen
    readonly property color ink: isRight ? Theme.accent : isChosen ? Theme.danger : Theme.mutedText

    enabled: open
    fill: judged ? Theme.wash(ink, 0.11) : Theme.background
    objectName: "choice" + (index + 1)
    outline: judged ? ink : Theme.border
    padding: Theme.px(5)
    text: words
    // Once it is answered, the reason needs the room.
    visible: open || judged
    Accessible.description: isRight ? qsTrId("lesson.rightAnswer") : ""

    contentItem: RowLayout {
        spacing: Theme.gap

        Pill {
            ink: choice.ink
            text: String(choice.index + 1)
        }
        PlainText {
            Layout.fillWidth: true
            text: choice.words
            wrapMode: Text.Wrap
        }
        Icon {
            color: choice.ink
            name: choice.isRight ? "check" : "close"
            opacity: choice.judged ? 1 : 0
        }
    }

    Shortcut {
        enabled: choice.open
        sequence: String(choice.index + 1)
        onActivated: choice.clicked()
    }
}
