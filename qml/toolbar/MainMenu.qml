import QtQuick
import Launchscope

PopMenu {
    id: menu

    required property Commands commands

    MenuEntry { command: menu.commands.openFile }
    MenuEntry { command: menu.commands.save }
    MenuEntry { command: menu.commands.saveAs }
    MenuEntry { command: menu.commands.exportDiagram }
    MenuRule {}
    MenuEntry { command: menu.commands.undo }
    MenuEntry { command: menu.commands.redo }
    MenuRule {}
    MenuEntry { command: menu.commands.language }
    MenuEntry { command: menu.commands.theme }
    MenuEntry { command: menu.commands.travel }
    MenuEntry { command: menu.commands.largerText }
    MenuEntry { command: menu.commands.smallerText }
    MenuRule {}
    MenuEntry { command: menu.commands.sidebar }
    MenuEntry { command: menu.commands.inspector }
    MenuEntry { command: menu.commands.source }
    MenuEntry { command: menu.commands.resetLayout }
    MenuEntry { command: menu.commands.present }
    MenuRule {}
    MenuEntry { command: menu.commands.debug.history }
    MenuEntry { command: menu.commands.lesson.glossary }
    MenuEntry { command: menu.commands.shortcuts }
    MenuEntry { command: menu.commands.quit }
}
