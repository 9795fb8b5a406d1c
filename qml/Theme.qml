pragma Singleton

import QtQuick
import Launchscope

// Sizes, and the colours that the window adds to the diagram's.
ThemeColours {
    property real scale: 1

    readonly property color accentWash: wash(accent, dark ? 0.2 : 0.1)
    readonly property color changeWash: wash(dark ? decision : "#f5b800", 0.2)
    // What a device has measured, as against what is modelled.
    readonly property color measured: dark ? "#4cc98a" : "#0a7a45"
    readonly property color hover: Qt.alpha(text, 0.07)
    readonly property color pressed: Qt.alpha(text, 0.13)
    readonly property color scrim: Qt.alpha("black", dark ? 0.6 : 0.35)

    // The device looks the same in both themes.
    readonly property color bezel: dark ? "#05070a" : "#1b2230"
    readonly property color screenOff: "#0b0e13"
    readonly property color screenText: "#ffffff"
    readonly property color wallpaperTop: "#2b4a8b"
    readonly property color wallpaperBottom: "#3f8b8f"

    readonly property int smallSize: px(11)
    readonly property int codeSize: px(12)
    readonly property int textSize: px(13)
    readonly property int readingSize: px(14)
    readonly property int titleSize: px(16)

    readonly property int gap: px(8)
    readonly property int margin: px(12)
    readonly property int radius: px(6)
    readonly property int controlHeight: px(30)

    function px(size: real): int {
        return Math.round(size * scale);
    }

    function wash(colour: color, strength: real): color {
        return Qt.tint(background, Qt.alpha(colour, strength));
    }
}
