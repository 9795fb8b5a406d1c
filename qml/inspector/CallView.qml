pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// The current step's arguments, and the stack of its thread.
ScrollColumn {
    id: view

    required property Inspector inspector
    required property Playback playback

    padding: Theme.gap
    spacing: 0

    Heading {
        padding: Theme.px(4)
        text: qsTrId("window.inspector.arguments")
        visible: view.inspector.callArguments.count > 0
    }
    Repeater {
        model: view.inspector.callArguments

        FieldLine {
            width: view.innerWidth
        }
    }
    Heading {
        padding: Theme.px(4)
        text: qsTrId("window.inspector.stack")
        topPadding: view.inspector.callArguments.count > 0 ? Theme.margin : padding
    }
    Repeater {
        model: view.inspector.stack

        Entry {
            brief: true
            playback: view.playback
            width: view.innerWidth
        }
    }
    NoteText {
        padding: Theme.px(4)
        text: qsTrId("window.inspector.noStack")
        visible: view.inspector.stack.count === 0
    }
}
