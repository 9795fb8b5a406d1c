import QtQuick
import QtTest
import Launchscope

// Gives each test a fresh window on a cold start, and fails it on any warning.
TestCase {
    id: testCase

    property Workspace workspace
    property Main window
    readonly property Playback playback: workspace?.playback ?? null

    function init(): void {
        failOnWarning(/^(?!This plugin does not support propagateSizeHints)/); // the offscreen platform, of a file dialog
        workspace = harness.newWorkspace("cold-start", testCase);
        window = main.createObject(null, { workspace: workspace, width: 1280, height: 720 });
        window.requestActivate();
        tryCompare(window, "active", true);
        find("records"); // the side panes come after the first frame
    }

    function cleanup(): void {
        harness.dispose(window);
        harness.dispose(workspace);
    }

    function settle(): void {
        wait(0);
        verify(waitForItemPolished(window.contentItem));
        grabImage(window.contentItem); // lays out and draws all that is pending
    }

    // Visible items, the topmost first.
    function itemsUnder(item: Item): var {
        return item.visible ? Array.from(item.children).reverse().reduce((found, child) => found.concat(itemsUnder(child)), [item]) : [];
    }

    function allItems(): var {
        settle();
        let root = window.contentItem;
        while (root.parent)
            root = root.parent;
        return itemsUnder(root);
    }

    // By object name; else a button by its text.
    function lookFor(name: string): Item {
        const items = allItems();
        return items.find(item => item.objectName === name) ?? items.find(item => item.clicked && item.text === name) ?? null;
    }

    function find(name: string): Item {
        tryVerify(() => lookFor(name) !== null, 5000, "'" + name + "' is on screen");
        return lookFor(name);
    }

    function click(name: string): void {
        mouseClick(find(name));
    }

    function type(text: string): void {
        for (const letter of text)
            keyClick(letter);
    }

    // Answers the file dialog, and returns the name that it suggested.
    function chooseFile(path: string, replace: bool): string {
        let suggested = null;
        tryVerify(() => (suggested = suggested ?? harness.chooseFile(path, replace)) !== null, 5000, "a file dialog opens");
        wait(0);
        window.requestActivate();
        return suggested;
    }

    function shows(text: string): bool {
        return allItems().some(item => item instanceof Text && item.text.replace(/\u200b/g, "").includes(text));
    }

    Component {
        id: main

        Main {}
    }
}
