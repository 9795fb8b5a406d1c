pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

Column {
    id: stack

    required property Workspace workspace
    required property RowModel cards
    property bool showsState: true
    property bool hasClient: showsState

    spacing: Theme.px(3)

    Repeater {
        model: stack.cards

        RecordCard {
            hasClient: stack.hasClient
            showsState: stack.showsState
            width: stack.width
            workspace: stack.workspace
        }
    }
}
