import QtQuick
import QtQuick.Layouts
import Launchscope

RowLayout {
    id: line

    required property string name
    required property string control
    required property string value
    required property list<string> choices
    property real labelWidth

    signal edited(string text)
    signal entered

    spacing: Theme.px(4)

    Tick {
        Layout.fillWidth: true
        on: line.value === "true"
        text: line.name
        textSize: Theme.codeSize
        visible: line.control === "switch"
        onClicked: line.edited(on ? "false" : "true")
    }
    PlainText {
        Layout.preferredWidth: line.labelWidth
        font.pixelSize: Theme.codeSize
        leftPadding: Theme.px(3)
        text: line.name
        visible: line.control !== "switch"
    }
    Dropdown {
        Layout.fillWidth: true
        current: Array.from(line.choices).indexOf(line.value)
        implicitHeight: Theme.px(26)
        objectName: line.name + "Choice"
        options: line.choices
        visible: line.control === "choice"
        Accessible.description: line.name
        onPicked: index => line.edited(line.choices[index])
    }
    InputField {
        Layout.fillWidth: true
        font.pixelSize: Theme.codeSize
        implicitHeight: Theme.px(26)
        objectName: line.name + "Field"
        placeholderText: qsTrId("window.notSet")
        text: line.value
        visible: line.control === "text"
        Accessible.name: line.name
        onAccepted: line.entered()
        onEditingFinished: {
            if (text !== line.value)
                line.edited(text);
            text = Qt.binding(() => line.value); // a value that was refused does not stay in the field
        }
    }
}
