import QtQuick
import Launchscope

// Opens above its button.
DropPanel {
    required property DebugCommands commands

    padding: Theme.margin
    width: Theme.px(420)
    x: parent.width - width
    y: -height - Theme.px(4)
    onAboutToShow: commands.workspace.playback.pause()
}
