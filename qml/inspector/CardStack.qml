pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

Column {
    id: stack

    required property Workspace workspace
    required property RowModel cards
    property bool twoSided: true

    spacing: Theme.px(3)

    Repeater {
        model: stack.cards

        RecordCard {
            twoSided: stack.twoSided
            width: stack.width
            workspace: stack.workspace
        }
    }
}
