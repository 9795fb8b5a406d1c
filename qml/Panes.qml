pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Controls.Basic
import Launchscope

// The phases or the editor, the diagram and the inspector, side by side.
Splitter {
    id: panes

    required property Workspace workspace
    required property Commands commands
    readonly property alias diagram: diagram
    readonly property Preferences preferences: commands.preferences
    readonly property bool diagramOnly: commands.presenting || commands.comparing

    Sidebar {
        SplitView.maximumWidth: panes.width * 0.3
        SplitView.minimumWidth: Theme.px(180)
        SplitView.preferredWidth: panes.preferences.sidebarWidth || Theme.px(panes.width > Theme.px(1500) ? 250 : 208)
        commands: panes.commands
        visible: panes.preferences.sidebarShown && !panes.diagramOnly && !editor.visible && !panes.commands.lesson.shown && !panes.workspace.log.active
        workspace: panes.workspace
        onWidthChanged: if (panes.resizing) panes.preferences.sidebarWidth = width
    }
    WhenShown {
        SplitView.maximumWidth: panes.width * 0.4
        SplitView.minimumWidth: Theme.px(260)
        SplitView.preferredWidth: Theme.px(330)
        visible: panes.commands.lesson.shown

        LessonPane {
            commands: panes.commands.lesson
        }
    }
    WhenShown {
        SplitView.maximumWidth: panes.width * 0.35
        SplitView.minimumWidth: Theme.px(260)
        SplitView.preferredWidth: Theme.px(288)
        visible: panes.workspace.log.active && !panes.diagramOnly && !editor.visible && !panes.commands.lesson.shown

        LogPane {
            log: panes.workspace.log
            playback: panes.workspace.playback
        }
    }
    WhenShown {
        id: editor

        SplitView.maximumWidth: panes.width * 0.35
        SplitView.minimumWidth: Theme.px(280)
        SplitView.preferredWidth: Theme.px(316)
        visible: panes.workspace.editor.active && !panes.commands.presenting

        EditorPane {
            commands: panes.commands
            editor: panes.workspace.editor
        }
    }
    DiagramPane {
        id: diagram

        SplitView.fillWidth: true
        SplitView.minimumWidth: Theme.px(360)
        commands: panes.commands
        workspace: panes.workspace
    }
    WhenShown {
        SplitView.maximumWidth: panes.width * 0.6
        SplitView.minimumWidth: Theme.px(280)
        SplitView.preferredWidth: Math.round(panes.width * 0.36)
        visible: panes.workspace.source.active && !panes.diagramOnly

        SourcePane {
            source: panes.workspace.source
            toggle: panes.commands.source
        }
    }
    InspectorPane {
        SplitView.maximumWidth: panes.width * 0.4
        SplitView.minimumWidth: Theme.px(260)
        SplitView.preferredWidth: panes.preferences.inspectorWidth || Theme.px(panes.width > Theme.px(1500) ? 350 : 284)
        visible: panes.preferences.inspectorShown && !panes.diagramOnly && !panes.workspace.source.active
        workspace: panes.workspace
        onWidthChanged: if (panes.resizing) panes.preferences.inspectorWidth = width
    }
}
