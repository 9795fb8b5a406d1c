import QtQuick
import Launchscope

WindowCase {
    readonly property LessonPlayer player: workspace?.lesson ?? null
    readonly property string own: "title: Mine\nscenario: {apps: {package: a.b, activities: {name: .A, launcher: true}}, steps: {tap: a.b}}\nstops:\n- {at: fork.app, text: '<a href=\"x\">zygote</a> & <img src=\"y\">'}\n"

    name: "Lessons"

    function pick(words: string): void {
        keyClick(Qt.Key_L);
        type(words);
        keyClick(Qt.Key_Return);
        find("lesson");
    }

    function goToTheFirstQuestion(): void {
        pick("IPC");
        keyClick(Qt.Key_PageDown);
        keyClick(Qt.Key_Return);
        keyClick(Qt.Key_N);
        verify(player.asking);
    }

    function choiceReading(words: string): Item {
        return allItems().find(item => item instanceof LessonChoice && item.words === words);
    }

    // The first spot of the text that belongs to the term, or (-1, -1).
    function spotOf(text: Text, term: string): point {
        for (let y = 4; y < text.height; y += 6) {
            for (let x = 0; x < text.width; x += 6) {
                if (text.linkAt(x, y) === term)
                    return Qt.point(x, y);
            }
        }
        return Qt.point(-1, -1);
    }

    function test_aClickerPlaysTheWholeCourse(): void {
        pick("1.");
        const titles = new Set();
        for (let presses = 0; player.active; ++presses) {
            verify(presses < 300 && player.text !== "" && !workspace.notices.error, player.title);
            titles.add(player.title);
            keyClick(Qt.Key_PageDown);
        }
        compare(titles.size, 16);
        compare(lookFor("lesson"), null);
        const row = playback.row;
        keyClick(Qt.Key_PageUp);
        compare(playback.row, row - 1);
    }

    function test_theFutureIsHiddenUntilTheAnswer(): void {
        goToTheFirstQuestion();
        const step = playback.step;
        verify(find("lanes").futureHidden);
        verify(!find(qsTrId("window.command.play")).enabled && !find(qsTrId("window.command.stepForward")).enabled);
        keyClick(Qt.Key_Right);
        keyClick(Qt.Key_End);
        keyClick(Qt.Key_C);
        verify(!workspace.comparison.active);
        compare(lookFor("releaseSwitch"), null);
        compare(playback.step, step);
        compare(lookFor("why"), null);
        compare(lookFor("explanation"), null);

        keyClick(String(choiceReading("A socket").index + 1));
        compare(find("verdict").text, "Right.");
        compare(workspace.narration.caption, "fork request");
        compare(playback.detail, 0);
        verify(find("why").prose.includes("fork copies only"));

        keyClick(Qt.Key_PageUp);
        compare(playback.step, step);
        mouseClick(choiceReading("A Handler message"));
        compare(find("verdict").text, "Not quite.");
        verify(choiceReading("A socket").isRight);
        keyClick(Qt.Key_2);
        compare(playback.detail, 0, "a second press of a digit is no change of view");

        keyClick(Qt.Key_N);
        verify(find("lanes").futureHidden);
        keyClick(Qt.Key_N);
        verify(!find("lanes").futureHidden, "the last question is answered");
    }

    function test_theStageHasThePhoneAndTheRecordAndNoDebugger(): void {
        pick("IPC");
        verify(playback.showsMap);
        compare(find("stageRelease").text, "Android 14");
        compare(find("stageRecordName").text, "Launcher");
        verify(!find("phone").enabled);
        keyClick(Qt.Key_Right);
        find("explanation");
        for (const name of ["records", qsTrId("window.debug.stepOver"), "misconception"])
            compare(lookFor(name), null);
    }

    function test_theStudentActsOnThePhone(): void {
        pick("IPC");
        keyClick(Qt.Key_N);
        compare(find("errand").text, "Tap Mail on the phone.");
        click("Settings");
        compare(find("verdict").text, qsTrId("lesson.missed"));
        verify(!workspace.document.modified);
        click("Mail");
        compare(player.stopIndex, 2);
        tryCompare(workspace.narration, "caption", "startActivity(Inbox)");
    }

    function test_theStudentTurnsThePhone(): void {
        verify(player.takeSource("lesson-15"));
        click("Turn the screen off");
        compare(find("verdict").text, qsTrId("lesson.missed"));
        click("Rotate the phone");
        compare(player.stopIndex, 1);
        verify(!workspace.document.modified);
    }

    function test_revealingAnAnswerPlaysTheStepsBetween(): void {
        goToTheFirstQuestion();
        keyClick(Qt.Key_N);
        keyClick(Qt.Key_N);
        const first = playback.row;
        const rows = [];
        playback.moved.connect(() => rows.push(playback.row));
        keyClick(Qt.Key_N);
        tryCompare(workspace.narration, "caption", "attachApplication");
        verify([1, 2, 3].every(ahead => rows.includes(first + ahead)), String(rows));
    }

    function test_aPointedFieldIsShownWithARing(): void {
        workspace.lesson.takeSource("lesson-8");
        compare(find("stageRecordName").text, "Message");
        compare(find("ring").parent.name, "saved state");
    }

    function test_progressIsRemembered(): void {
        goToTheFirstQuestion();
        keyClick(Qt.Key_W, Qt.ControlModifier);
        keyClick(Qt.Key_L);
        verify(shows("Stop 4 of 7"));
        keyClick(Qt.Key_Return);
        compare(player.stopIndex, 3);
        while (player.stopIndex < 6)
            keyClick(Qt.Key_N);
        verify(playback.showsMap);
        click(qsTrId("lesson.command.restart"));
        compare(player.stopIndex, 0);
        keyClick(Qt.Key_L);
        verify(shows(qsTrId("lesson.finished")));
    }

    function test_presentingHasTheStageAndLeavesTheWindowBehindAlone(): void {
        keyClick(Qt.Key_F5);
        compare(find("stageTitle").text, "Cold start of an app");
        find("phone");
        const size = Theme.scale;
        keyClick(Qt.Key_Minus, Qt.ControlModifier);
        verify(Theme.scale < size);
        keyClick(Qt.Key_I, Qt.ControlModifier);
        compare(lookFor("stage"), null);
        keyClick(Qt.Key_B, Qt.ControlModifier);
        find("stageRecord");
        keyClick(Qt.Key_Escape);
        find("records");
        find("phone");
    }

    function test_theExportDialogWritesTheLessonAsAPage(): void {
        pick("IPC");
        keyClick(Qt.Key_E, Qt.ControlModifier);
        click("HTML");
        click(qsTrId("window.export.save"));
        chooseFile(harness.pathOf("taught.html"), true);
        tryVerify(() => harness.read("taught.html").includes("How does system_server ask zygote"), 60000);
    }

    function test_theLanguageChangesInPlace(): void {
        goToTheFirstQuestion();
        keyClick(Qt.Key_L, Qt.ControlModifier);
        verify(find("question").text.includes("创建进程"));
        compare(find("lessonProgress").text, "4 / 7");
    }

    function test_theLaneThatALongArrowReachesIsInView(): void {
        workspace.lesson.takeSource("lesson-3");
        keyClick(Qt.Key_N);
        const lanes = find("lanes");
        const label = lanes.labelRect(playback.step);
        verify(label.left > 0);
        verify(lanes.width - label.right > 70, "the arrow's head lies to the right of its label");
    }

    function test_aNoteIsAskedAboutAndTheLessonGoesOn(): void {
        workspace.lesson.takeSource("lesson-6");
        compare(find("stageTitle").text, "Scenario task-single-top"); // its title would give the answer away
        workspace.bookmarks.mark("mine");
        keyClick(Qt.Key_N);
        keyClick(Qt.Key_N);
        click("Cancel");
        compare(workspace.lesson.stopIndex, 0);
        keyClick(Qt.Key_N);
        click("Discard changes");
        compare(workspace.lesson.stopIndex, 1);
    }

    function test_aLessonReturnsToItsReleaseAndAsksBeforeLosingEdits(): void {
        pick("IPC");
        workspace.document.release = 8;
        click("lessonNext");
        compare(workspace.document.release, 14);

        click(qsTrId("lesson.command.close"));
        keyClick(Qt.Key_End);
        click("Home");
        keyClick(Qt.Key_L);
        keyClick(Qt.Key_Return);
        find(qsTrId("window.unsaved.discard"));
        verify(!player.active);
    }

    function test_aDroppedLessonStaysTextAndIsNeverSavedOver(): void {
        harness.drop(window, "own.yaml", own);
        const text = find("lessonText");
        compare(spotOf(text, "x").x, -1);
        verify(spotOf(text, "zygote").x > 0);
        verify(!workspace.document.hasFile);

        harness.drop(window, "wrong.yaml", own.replace("fork.app", "fork.ap"));
        verify(/wrong\.yaml:4.*fork\.app/.test(find("notice").text));
        compare(player.title, "Mine");

        harness.drop(window, "plain.yaml", "steps: [boot]");
        compare(lookFor("lesson"), null);
    }

    function test_termsAreDefinedOnHoverAndInTheGlossary(): void {
        const definition = qsTrId("glossary.systemServer.text");
        keyClick(Qt.Key_Right);
        const text = find("explanation");
        const spot = spotOf(text, "systemServer");
        verify(!shows(definition));
        mouseMove(text, spot.x + 2, spot.y);
        tryVerify(() => shows(definition));
        mouseMove(find("lanes"), 1, 1);
        tryVerify(() => !shows(definition));

        keyClick(Qt.Key_G);
        verify(shows(qsTrId("glossary.binder.text")));
    }

    function test_oneKeyTakesOrSkipsTheOffer(): void {
        player.offering = true;
        find("offer");
        keyClick(Qt.Key_Escape);
        compare(lookFor("offer"), null);
        verify(!player.active);

        player.offering = true;
        keyClick(Qt.Key_Return);
        compare(player.heading, "Lesson 1");
        compare(lookFor("offer"), null);
    }
}
