#include "core/files/read.h"
#include "core/files/write.h"
#include "tests/support/scratch_folder.h"

#include <gmock/gmock.h>

#include <csignal>
#include <vector>

namespace launchscope::files {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;
using testing::ThrowsMessage;
using testing_support::ScratchFolder;

TEST(ReadBytes, TakesAFileAtTheLimitAndRefusesOneByteMore) {
    ScratchFolder folder;
    EXPECT_EQ(readBytes(folder.write("满", std::string(mebibyte, 'x')), 1).size(), mebibyte);
    EXPECT_THAT([&] { readBytes(folder.write("over", std::string(mebibyte + 1, 'x')), 1); },
                ThrowsMessage<FileError>(HasSubstr("over: the file is larger than the limit of 1 MiB")));
}

TEST(ReadBytes, SaysWhyItCannot) {
    const ScratchFolder folder;
    EXPECT_THAT([&] { readBytes(folder.pathOf("absent"), 1); }, ThrowsMessage<FileError>(HasSubstr("No such file")));
    EXPECT_THAT([&] { readBytes(folder.pathOf(""), 1); }, ThrowsMessage<FileError>(HasSubstr("a folder")));
}

TEST(WriteFile, ReplacesTheFileBehindALinkAndKeepsItsPermissions) {
    ScratchFolder folder;
    constexpr auto ownerOnly = fs::perms::owner_read | fs::perms::owner_write;
    fs::permissions(folder.write("real", "old"), ownerOnly);
    fs::create_symlink("real", folder.pathOf("link"));

    writeFile(folder.pathOf("link"), "new");

    EXPECT_EQ(folder.read("real"), "new");
    EXPECT_TRUE(fs::is_symlink(folder.pathOf("link")));
    EXPECT_EQ(fs::status(folder.pathOf("real")).permissions(), ownerOnly);
    EXPECT_EQ(folder.entryCount(), 2);
}

TEST(WriteFile, SaysWhyItCannot) {
    const ScratchFolder folder;
    EXPECT_THAT([&] { writeFile(folder.pathOf("absent/out.svg"), "x"); },
                ThrowsMessage<FileError>(HasSubstr("out.svg: No such file")));
    EXPECT_THAT([&] { writeFile(folder.pathOf(""), "x"); }, ThrowsMessage<FileError>(HasSubstr("a folder")));
    EXPECT_EQ(folder.entryCount(), 0);
}

TEST(StagedFile, ChangesNothingUnlessItIsCommitted) {
    ScratchFolder folder;
    {
        std::vector<StagedFile> parts;
        parts.emplace_back(folder.write("kept", "old"), "new");
        parts.emplace_back(folder.pathOf("fresh"), "new");
        parts.back().commit();
    }
    EXPECT_EQ(folder.read("kept"), "old");
    EXPECT_EQ(folder.read("fresh"), "new");
    EXPECT_EQ(folder.entryCount(), 2);
}

TEST(StagedFile, LeavesNothingBehindIfItsWriterThrows) {
    testing_support::ScratchFolder folder;
    const auto giveUp = [](std::ostream& out) {
        out << "half";
        throw std::logic_error("stop");
    };
    EXPECT_THROW(StagedFile(folder.pathOf("new.txt"), giveUp), std::logic_error);
    EXPECT_EQ(folder.entryCount(), 0);
}

TEST(WriteFile, FollowsALinkToAFileThatIsNotThereYet) {
    ScratchFolder folder;
    fs::create_symlink("later", folder.pathOf("link"));
    writeFile(folder.pathOf("link"), "new");
    EXPECT_EQ(folder.read("later"), "new");
    EXPECT_TRUE(fs::is_symlink(folder.pathOf("link")));

    fs::create_symlink("loop", folder.pathOf("loop"));
    EXPECT_THROW(writeFile(folder.pathOf("loop"), "new"), FileError);
}

void stageAndRaise(const ScratchFolder& folder, int signal) {
    std::signal(signal, SIG_DFL); // a test run in the background inherits an ignored SIGINT
    tidyUpWhenInterrupted();
    const StagedFile whole(folder.pathOf("kept"), "new");
    const StagedFile half(folder.pathOf("fresh"), [signal](std::ostream& /*out*/) { std::raise(signal); });
}

TEST(StagedFile, LeavesNothingBehindWhenTheProgramIsInterrupted) {
    for (const int signal : {SIGINT, SIGTERM}) {
        ScratchFolder folder;
        folder.write("kept", "old");
        EXPECT_DEATH(stageAndRaise(folder, signal), "");
        EXPECT_EQ(folder.read("kept"), "old");
        EXPECT_EQ(folder.entryCount(), 1);
    }
}

} // namespace
} // namespace launchscope::files
