import QtQuick
import Launchscope

// Opens above its button, when its command is given.
DropPanel {
    id: panel

    required property DebugCommands commands
    required property Command opener

    padding: Theme.margin
    width: Theme.px(420)
    x: parent.width - width
    y: -height - Theme.px(4)

    Connections {
        function onTriggered(): void {
            panel.commands.workspace.playback.pause();
            panel.open();
        }

        target: panel.opener
    }
}
