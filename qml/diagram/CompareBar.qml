import QtQuick
import QtQuick.Layouts
import Launchscope

RowLayout {
    id: bar

    required property Workspace workspace
    required property Commands commands
    readonly property Comparison comparison: workspace.comparison
    readonly property int releases: workspace.library.releaseNames.length

    spacing: Theme.gap

    PlainText {
        text: qsTrId("window.compare.with").arg(bar.workspace.document.release)
    }
    Dropdown {
        current: bar.comparison.ofAnEdit ? bar.releases : bar.workspace.library.indexOfRelease(bar.comparison.otherRelease)
        objectName: "otherRelease"
        options: Array.from(bar.workspace.library.releaseNames).concat(bar.workspace.document.edited ? [qsTrId("compare.before")] : [])
        onPicked: index => {
            if (index === bar.releases)
                bar.comparison.compareWithBefore();
            else
                bar.comparison.otherRelease = bar.workspace.library.releases[index];
        }
    }
    PushButton {
        command: bar.commands.mainChanges
        lit: bar.commands.changesShown
    }
    PlainText {
        Layout.fillWidth: true
        color: Theme.mutedText
        font.pixelSize: Theme.codeSize
        objectName: "compareSummary"
        text: bar.comparison.view?.summary ?? ""
        wrapMode: Text.Wrap
    }
    PushButton {
        command: bar.commands.skipBack
        labelled: bar.width > Theme.px(1100)
    }
    PushButton {
        command: bar.commands.skipForward
        labelled: bar.width > Theme.px(1100)
    }
    IconButton {
        iconName: "close"
        text: qsTrId("window.compare.close")
        onClicked: bar.comparison.active = false
    }
}
