import QtQuick
import QtQuick.Templates as T
import Launchscope

// Builds a popup of its parent when it is first asked for, which keeps it out of the window's start.
// A Loader would do, but Qt 6.4's cannot load a bound component.
Item {
    id: holder

    default required property Component blueprint
    // Shows the popup, if given.
    property Command opener
    property T.Popup built

    function popup(): T.Popup {
        built = built ?? blueprint.createObject(parent) as T.Popup;
        return built;
    }

    function show(): void {
        popup().open();
    }

    visible: false

    // Not a child, which the default property would take for the blueprint.
    readonly property Connections listener: Connections {
        function onTriggered(): void {
            holder.show();
        }

        target: holder.opener
    }
}
