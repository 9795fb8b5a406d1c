import QtQuick
import Launchscope

WindowCase {
    name: "Views"

    function test_comparingBeginsWithAReleaseThatDiffers(): void {
        workspace.document.release = 14;
        keyClick(Qt.Key_C);
        verify(find("Next difference").enabled);
        verify(!find("Previous difference").enabled);
        workspace.comparison.otherRelease = 13;
        verify(!find("Next difference").enabled);
    }

    function test_comparingOpensOnLinksToTheMainChanges(): void {
        workspace.document.release = 9;
        keyClick(Qt.Key_C);
        workspace.comparison.otherRelease = 10;
        const view = find("comparison");
        keyClick(Qt.Key_Right, Qt.ShiftModifier);
        verify(view.difference.includes("ActivityTaskManagerService"), "a rename is a difference");
        const link = find("mainChange1");
        const sentence = link.text;
        mouseClick(link);
        verify(view.difference.includes(sentence));
        compare(playback.detail, 1, "the overview hides it");
        verify(!find("compareSummary").truncated);
        keyClick(Qt.Key_5);
        verify(find("rightMap"));
        keyClick(Qt.Key_D);
        compare(lookFor("mainChanges"), null);
    }

    function test_theEventLogFollowsTheStepOnceItIsOpened(): void {
        keyClick(Qt.Key_End);
        click("Event log");
        verify(shows("am_stop_activity"));
        keyClick(Qt.Key_Home);
        verify(shows(qsTrId("window.inspector.noLog")));
    }

    function test_aTipLeavesOnceItsButtonIsUsed(): void {
        const button = find("Zoom in");
        mouseMove(button);
        tryVerify(() => button.tip?.visible ?? false);
        mouseClick(button);
        wait(button.tip.delay + 200);
        verify(!button.tip.visible);
    }

    function test_theSourceShowsWhilePresenting(): void {
        keyClick(Qt.Key_F5);
        keyClick(Qt.Key_U, Qt.ControlModifier);
        verify(find("source").width > 0);
    }

    function test_comparingStepsBothSidesAndKeepsThePlace(): void {
        click("Compare");
        click("otherRelease");
        click("Android 8");
        const view = find("comparison");
        keyClick(Qt.Key_Right, Qt.ShiftModifier);
        verify(view.difference !== "");
        verify(shows(view.difference));
        keyClick(Qt.Key_End);
        verify(view.leftStep > 0 && view.rightStep > 0);
        click("Stop comparing");
        verify(find("lanes"));
        verify(playback.atEnd);
    }

    function test_theExportPreviewFollowsTheChoices(): void {
        click("Threads");
        keyClick(Qt.Key_E, Qt.ControlModifier);
        compare(workspace.exportJob.settings.view, 1);
        tryVerify(() => find("previewImage").height > 0, 30000);
        click("PlantUML");
        tryVerify(() => shows("@startuml"), 30000);
        click("Copy Mermaid");
        tryVerify(() => shows("Copied"), 30000);
        keyClick(Qt.Key_Escape);
        keyClick(Qt.Key_Right);
        compare(playback.row, 1);
    }

    function test_languageAndThemeChangeAtOnce(): void {
        const english = find("explanation").text;
        click("More");
        click("中文");
        verify(find("概览"));
        verify(find("explanation").text !== english);
        const light = window.color.hslLightness;
        keyClick(Qt.Key_D, Qt.ControlModifier);
        verify(window.color.hslLightness < light);
        verify(find("lanes").dark);
    }

    function test_presentingLeavesTheDiagramAndLargerWords(): void {
        const size = find("explanation").font.pixelSize;
        keyClick(Qt.Key_F5);
        compare(lookFor("records"), null);
        verify(find("explanation").font.pixelSize > size);
        keyClick(Qt.Key_PageDown);
        compare(playback.row, 1);
        keyClick(Qt.Key_Escape);
        verify(find("phone"));
    }

    function test_theShortcutSheetListsKeys(): void {
        keyClick(Qt.Key_F1);
        verify(shows("Ctrl+E"));
    }

    function test_tabReachesAButtonAndEnterPressesIt(): void {
        for (let presses = 0; presses < 10 && window.activeFocusItem.text !== "Threads"; ++presses)
            keyClick(Qt.Key_Tab);
        keyClick(Qt.Key_Return);
        compare(playback.detail, 1);
    }

    function test_theToolbarFits_data(): var {
        return [{ tag: "smallest", width: 1000, larger: 0 }, { tag: "720p", width: 1280, larger: 0 }, { tag: "large text", width: 1280, larger: 4 }];
    }

    function test_theToolbarFits(data: var): void {
        window.width = data.width;
        for (let presses = 0; presses < data.larger; ++presses)
            keyClick(Qt.Key_Equal, Qt.ControlModifier);
        const last = find("More");
        verify(last.mapToItem(null, last.width, 0).x <= window.width);
    }
}
