#include "core/lesson/glossary.h"
#include "core/text/catalog.h"

#include <gmock/gmock.h>

namespace launchscope::lesson {

namespace {

std::vector<std::string> termsFoundIn(std::string_view prose) {
    std::vector<std::string> found;
    for (const TermUse& use : termsIn(prose)) {
        found.push_back(use.id + '=' + std::string(prose.substr(use.first, use.length)));
    }
    return found;
}

TEST(Glossary, FindsTheFirstUseOfEachTermInEitherLanguage) {
    EXPECT_THAT(termsFoundIn("Tasks need zygote, and a task needs a content provider."),
                testing::ElementsAre("task=Tasks", "zygote=zygote", "provider=content provider"));
    EXPECT_THAT(termsFoundIn("通过Binder把任务交给主线程"),
                testing::ElementsAre("binder=Binder", "task=任务", "mainThread=主线程"));
}

TEST(Glossary, LeavesPartsOfIdentifiersAlone) {
    EXPECT_THAT(termsFoundIn("singleTask subtaskAffinity NEW_TASK multitask ZygoteInit fork_count"),
                testing::IsEmpty());
}

TEST(Glossary, NoTermHidesAnother) {
    ASSERT_THAT(termIds(), testing::IsSupersetOf({"binder", "task", "zygote"}));
    for (const text::Language language : {text::Language::English, text::Language::Chinese}) {
        for (const std::string& id : termIds()) {
            const text::Catalog& catalog = text::Catalog::of(language);
            EXPECT_THAT(termsIn(catalog.text("glossary." + id + ".term")),
                        testing::ElementsAre(testing::Field(&TermUse::id, id)));
            EXPECT_TRUE(catalog.find("glossary." + id + ".text")) << id;
        }
    }
}

} // namespace

} // namespace launchscope::lesson
