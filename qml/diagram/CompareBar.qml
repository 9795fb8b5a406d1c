import QtQuick
import QtQuick.Layouts
import Launchscope

RowLayout {
    id: bar

    required property Workspace workspace
    required property Commands commands
    readonly property Comparison comparison: workspace.comparison

    spacing: Theme.gap

    PlainText {
        text: qsTrId("window.compare.with").arg(bar.workspace.document.release)
    }
    Dropdown {
        current: bar.workspace.library.indexOfRelease(bar.comparison.otherRelease)
        objectName: "otherRelease"
        options: bar.workspace.library.releaseNames
        onPicked: index => bar.comparison.otherRelease = bar.workspace.library.releases[index]
    }
    PlainText {
        Layout.fillWidth: true
        color: Theme.mutedText
        text: bar.comparison.view?.summary ?? ""
    }
    PushButton {
        command: bar.commands.skipBack
    }
    PushButton {
        command: bar.commands.skipForward
    }
    IconButton {
        iconName: "close"
        text: qsTrId("window.compare.close")
        onClicked: bar.comparison.active = false
    }
}
