import QtQuick
import Launchscope

// Holds a pane's place, and loads the pane once it is to be seen and the window has drawn its first frame.
// It goes by the name of the file, because a type that is named here would be loaded at the start.
Rectangle {
    id: place

    // The pane gets these, and must need nothing else.
    required property Commands commands
    required property string file
    property bool windowDrawn: false
    readonly property bool wanted: visible && windowDrawn

    color: Theme.surface
    onWantedChanged: if (wanted && !loader.item) loader.setSource(file, { commands: commands })

    Loader {
        id: loader

        anchors.fill: parent
    }
    // Lets the frame reach the screen first.
    Timer {
        id: afterFrame

        interval: 0
        onTriggered: place.windowDrawn = true
    }
    Connections {
        function onFrameSwapped(): void {
            afterFrame.start();
        }

        enabled: !place.windowDrawn
        target: place.Window.window
    }
}
