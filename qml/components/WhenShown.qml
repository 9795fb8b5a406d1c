import QtQuick

// Builds the item inside it when it first becomes visible, which keeps it out of the window's start.
Item {
    id: holder

    default required property Component blueprint
    property Item built

    function build(): void {
        if (visible && !built) {
            built = blueprint.createObject(holder) as Item;
            built.anchors.fill = holder;
        }
    }

    implicitHeight: built?.implicitHeight ?? 0
    implicitWidth: built?.implicitWidth ?? 0
    Component.onCompleted: build()
    onVisibleChanged: build()
}
