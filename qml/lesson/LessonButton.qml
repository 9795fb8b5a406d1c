pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// Opens the list of lessons. It also holds the glossary, which its key opens.
IconButton {
    id: button

    required property Commands commands
    // Each bar has one of these, and only that of the bar on screen answers the keys.
    required property bool listening

    command: commands.lesson.pick
    lit: commands.lesson.player.active

    OnDemand {
        opener: button.listening ? button.command : null

        SearchPanel {
            extra: button.commands.openFile
            finder: button.commands.workspace.lessonList
            prompt: qsTrId("lesson.search")
            x: parent.width - width
            onChosen: target => button.commands.openRequested(target)
        }
    }
    OnDemand {
        opener: button.listening ? button.commands.lesson.glossary : null

        GlossarySheet {}
    }
}
