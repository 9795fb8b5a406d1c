pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// Opens the list of lessons. It also holds the glossary, which its key opens.
IconButton {
    id: button

    required property Commands commands

    command: commands.lesson.pick
    lit: commands.lesson.player.active

    OnDemand {
        opener: button.command

        SearchPanel {
            extra: button.commands.openFile
            finder: button.commands.workspace.lessonList
            prompt: qsTrId("lesson.search")
            onChosen: target => button.commands.openRequested(target)
        }
    }
    OnDemand {
        opener: button.commands.lesson.glossary

        GlossarySheet {}
    }
}
