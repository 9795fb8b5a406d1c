import QtQuick
import Launchscope

// Opens the list of lessons. It also holds the glossary, which its key opens.
IconButton {
    id: button

    required property Commands commands

    command: commands.lesson.pick
    lit: commands.lesson.player.active

    SearchPanel {
        id: picker

        extra: button.commands.openFile
        finder: button.commands.workspace.lessonList
        prompt: qsTrId("lesson.search")
        onChosen: target => button.commands.openRequested(target)
    }
    OnDemand {
        id: glossary

        dialog: GlossarySheet {}
    }
    Connections {
        function onTriggered(): void {
            picker.open();
        }

        target: button.command
    }
    Connections {
        function onTriggered(): void {
            glossary.show();
        }

        target: button.commands.lesson.glossary
    }
}
