import QtQuick
import QtQuick.Layouts
import Launchscope

InputField {
    required property int number

    signal entered(int value)

    Layout.fillWidth: true
    text: number
    // An emptied field shows the number that still holds.
    onActiveFocusChanged: if (!acceptableInput) text = Qt.binding(() => number)
    onTextEdited: if (acceptableInput) entered(Number(text))

    validator: RegularExpressionValidator {
        regularExpression: /[1-9]\d{0,8}/
    }
}
