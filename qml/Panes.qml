import QtQuick
import QtQuick.Controls.Basic
import Launchscope

// The phases, the editor or a lesson; the diagram; and the inspector or the stage, side by side.
Splitter {
    id: panes

    required property Workspace workspace
    required property Commands commands
    readonly property alias diagram: diagram
    readonly property Preferences preferences: commands.preferences
    readonly property bool diagramOnly: commands.staged || commands.comparing
    // The editor takes the place of the phases or the log.
    readonly property bool leftIsFree: !diagramOnly && !editor.visible

    SidePane {
        SplitView.maximumWidth: panes.width * 0.3
        SplitView.minimumWidth: Theme.px(180)
        SplitView.preferredWidth: panes.preferences.sidebarWidth || Theme.px(panes.width > Theme.px(1500) ? 250 : 208)
        commands: panes.commands
        file: "Sidebar.qml"
        visible: panes.preferences.sidebarShown && panes.leftIsFree && !panes.workspace.log.active
        onWidthChanged: if (panes.resizing) panes.preferences.sidebarWidth = width
    }
    SidePane {
        SplitView.maximumWidth: panes.width * 0.4
        SplitView.minimumWidth: Theme.px(230)
        SplitView.preferredWidth: Math.min(Theme.px(300), panes.width * 0.26)
        commands: panes.commands
        file: "LessonPane.qml"
        visible: panes.commands.lesson.shown
    }
    SidePane {
        SplitView.maximumWidth: panes.width * 0.35
        SplitView.minimumWidth: Theme.px(260)
        SplitView.preferredWidth: Theme.px(288)
        commands: panes.commands
        file: "LogPane.qml"
        visible: panes.workspace.log.active && panes.leftIsFree
    }
    SidePane {
        id: editor

        SplitView.maximumWidth: panes.width * 0.35
        SplitView.minimumWidth: Theme.px(280)
        SplitView.preferredWidth: Theme.px(316)
        commands: panes.commands
        file: "EditorPane.qml"
        visible: panes.workspace.editor.active && !panes.commands.presenting
    }
    DiagramPane {
        id: diagram

        SplitView.fillWidth: true
        SplitView.minimumWidth: Theme.px(360)
        commands: panes.commands
        workspace: panes.workspace
    }
    SidePane {
        SplitView.maximumWidth: panes.width * 0.6
        SplitView.minimumWidth: Theme.px(280)
        SplitView.preferredWidth: Math.round(panes.width * 0.36)
        commands: panes.commands
        file: "SourcePane.qml"
        visible: panes.workspace.source.active && !panes.commands.comparing
    }
    SidePane {
        SplitView.maximumWidth: panes.width * 0.4
        SplitView.minimumWidth: Theme.px(260)
        SplitView.preferredWidth: panes.preferences.inspectorWidth || Theme.px(panes.width > Theme.px(1500) ? 350 : 284)
        commands: panes.commands
        file: "InspectorPane.qml"
        visible: panes.preferences.inspectorShown && !panes.diagramOnly && !panes.workspace.source.active
        onWidthChanged: if (panes.resizing) panes.preferences.inspectorWidth = width
    }
    SidePane {
        SplitView.maximumWidth: panes.width * 0.35
        SplitView.minimumWidth: Theme.px(200)
        SplitView.preferredWidth: Theme.px(panes.commands.lesson.shown ? 232 : 250)
        commands: panes.commands
        file: "StagePane.qml"
        visible: panes.commands.staged && panes.commands.stageSideShown && !panes.commands.comparing && !panes.workspace.source.active
    }
}
