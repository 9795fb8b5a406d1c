pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

Row {
    id: bar

    required property DebugCommands commands
    readonly property Workspace workspace: commands.workspace

    component Tool: IconButton {
        implicitHeight: Theme.px(26)
    }

    Tool {
        command: bar.commands.stepOver
    }
    Tool {
        command: bar.commands.stepInto
    }
    Tool {
        command: bar.commands.stepOut
    }
    Tool {
        command: bar.commands.cause
    }
    Tool {
        command: bar.commands.peer
    }
    Tool {
        command: bar.commands.history
    }
    Tool {
        command: bar.commands.breakpoints
        lit: bar.workspace.breakpoints.any

        OnDemand {
            opener: bar.commands.breakpoints

            BreakpointPanel {
                commands: bar.commands
            }
        }
    }
    Tool {
        command: bar.commands.bookmark
        lit: bar.workspace.bookmarks.marked

        OnDemand {
            opener: bar.commands.bookmark

            BookmarkPanel {
                commands: bar.commands
            }
        }
    }
}
