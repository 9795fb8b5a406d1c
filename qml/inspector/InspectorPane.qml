import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Launchscope

Splitter {
    id: pane

    required property Commands commands
    readonly property Workspace workspace: commands.workspace
    readonly property Inspector inspector: workspace.inspector
    property int tab: 0

    orientation: Qt.Vertical
    onTabChanged: inspector.logShown = tab === 2

    RecordsView {
        SplitView.fillHeight: true
        SplitView.minimumHeight: Theme.px(120)
        workspace: pane.workspace
    }
    ColumnLayout {
        SplitView.minimumHeight: Theme.px(48)
        SplitView.preferredHeight: Math.round(pane.height * 0.34)
        spacing: 0

        Segments {
            Layout.fillWidth: true
            Layout.margins: Theme.gap
            Layout.bottomMargin: Theme.px(4)
            current: pane.tab
            options: [
                qsTrId("window.inspector.call"),
                qsTrId("window.inspector.messages").arg(pane.inspector.messages.count),
                qsTrId("window.inspector.log")
            ]
            onPicked: index => pane.tab = index
        }
        CallView {
            Layout.fillHeight: true
            Layout.fillWidth: true
            Layout.preferredHeight: 0
            inspector: pane.inspector
            playback: pane.workspace.playback
            visible: pane.tab === 0
        }
        EntryList {
            Layout.fillHeight: true
            Layout.fillWidth: true
            emptyText: pane.tab === 1 ? qsTrId("window.inspector.noMessages") : qsTrId("window.inspector.noLog")
            model: pane.tab === 1 ? pane.inspector.messages : pane.tab === 2 ? pane.inspector.log : null
            playback: pane.workspace.playback
            visible: pane.tab !== 0
        }
    }
}
