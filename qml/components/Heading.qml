import QtQuick
import Launchscope

NoteText {
    font.capitalization: Font.AllUppercase
    font.letterSpacing: 0.6
    font.weight: Font.DemiBold
    Accessible.role: Accessible.Heading
    Accessible.name: text
}
