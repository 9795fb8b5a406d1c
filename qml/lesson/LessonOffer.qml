import QtQuick
import Launchscope

// Shown at the first start. It blocks nothing: the window can be used around it.
Callout {
    id: offer

    required property Commands commands
    readonly property LessonPlayer player: commands.lesson.player

    iconName: "book"
    objectName: "offer"
    text: qsTrId("lesson.offer.text")

    PushButton {
        primary: true

        command: Command {
            keys: offer.visible && offer.commands.lesson.enterIsFree ? ["Return", "Enter"] : []
            text: qsTrId("lesson.offer.start")
            onTriggered: offer.commands.openRequested(offer.player.firstLesson())
        }
    }
    PushButton {
        command: Command {
            enabled: offer.visible
            keys: ["Esc"]
            text: qsTrId("lesson.offer.skip")
            onTriggered: offer.player.close()
        }
    }
}
