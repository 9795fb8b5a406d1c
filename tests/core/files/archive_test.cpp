#include "core/files/archive.h"

#include "tests/support/archives.h"

#include <gmock/gmock.h>

#include <sstream>

namespace launchscope::files {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;
using testing_support::gzipOf;
using testing_support::littleEndian;
using testing_support::zipOf;

std::string unpackedGzip(const std::string& packed) {
    std::istringstream stream(packed);
    return joined(gunzipped(blocksOf(stream, "a.gz"), "a.gz"), "a.gz", 1000);
}

std::string firstInZip(const std::string& packed, std::size_t limit = 1000) {
    std::istringstream stream(packed);
    const ZipArchive archive(stream, "a.zip");
    return archive.read(archive.entries().at(0), limit);
}

std::string severalBlocks() {
    std::string text;
    for (int line = 0; text.size() < 3 * blockSize; ++line) {
        text.append(std::to_string(line * 7919)).append("\n");
    }
    return text;
}

TEST(Gzip, GivesBackWhatWasPackedAlsoFromFilesThatWereJoined) {
    EXPECT_TRUE(unpackedGzip(gzipOf(severalBlocks())) == severalBlocks());
    EXPECT_EQ(unpackedGzip(gzipOf("one ") + gzipOf("two") + std::string(9, '\0')), "one two");
}

TEST(Zip, GivesBackWhatWasPacked) {
    EXPECT_TRUE(firstInZip(zipOf({{"日志.txt", severalBlocks()}, {"b", ""}})) == severalBlocks());
}

TEST(Archives, ThatAreCutShortOrChangedAreRefused) {
    const auto damaged = ThrowsMessage<FileError>(HasSubstr("the archive cannot be read"));
    std::string zip = zipOf({{"a", severalBlocks()}});
    EXPECT_THAT([&] { unpackedGzip(gzipOf(severalBlocks()).substr(0, 900)); }, damaged);
    EXPECT_THAT([&] { firstInZip(zip.substr(0, 900)); }, damaged);
    zip[900] = static_cast<char>(~zip[900]);
    EXPECT_THAT([&] { firstInZip(zip); }, damaged);
    EXPECT_THAT([&] { firstInZip(zipOf({{"a", severalBlocks()}}, 10)); }, damaged);
}

TEST(Archives, BeyondALimitAreRefusedAndTheLimitIsNamed) {
    const std::string megabyte = gzipOf(std::string(mebibyte, ' '));
    std::string bomb;
    for (std::uint64_t count = 0; count <= freeMebibytes; ++count) {
        bomb += megabyte;
    }
    EXPECT_THAT([&] { unpackedGzip(bomb); }, ThrowsMessage<FileError>(HasSubstr("200 times its size")));
    EXPECT_THAT([] { firstInZip(zipOf({{"a", "x"}}, 100 << 20)); }, ThrowsMessage<FileError>(HasSubstr("200 times")));
    EXPECT_THAT([] { firstInZip(zipOf({{"a", "x"}}, 2 << 20), 1); },
                ThrowsMessage<FileError>(HasSubstr("its a is larger than the limit of 1 MiB")));
    const std::string manyEntries =
        "PK\6\6" + std::string(28, '\0') + littleEndian(mostArchiveEntries + 1, 24) + "PK\6\7";
    EXPECT_THAT([&] { firstInZip(manyEntries); }, ThrowsMessage<FileError>(HasSubstr("200000 entries")));
}

} // namespace
} // namespace launchscope::files
