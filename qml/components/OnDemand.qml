import QtQuick
import Launchscope

// Builds a dialog when it is first shown, which keeps it out of the window's start.
// A Loader would do, but Qt 6.4's cannot load a bound component.
Item {
    id: holder

    required property Component dialog
    property Sheet sheet

    function show(): void {
        sheet = sheet ?? dialog.createObject(holder) as Sheet;
        sheet.open();
    }
}
