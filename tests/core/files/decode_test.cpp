#include "core/files/decode.h"

#include <gmock/gmock.h>

namespace launchscope::files {
namespace {

using namespace std::string_view_literals;
using testing::AllOf;
using testing::HasSubstr;
using testing::Property;
using testing::Throws;

auto refusedAt(int line, const char* cause) {
    return Throws<DecodeError>(
        AllOf(Property(&DecodeError::line, line), Property(&DecodeError::what, HasSubstr(cause))));
}

TEST(Decode, EveryUnicodeFormGivesTheSameTextWithoutAGuess) {
    for (const std::string_view bytes : {
             "a中\n"sv,
             "\xEF\xBB\xBF\x61中\r\n"sv,
             "a中\r"sv,
             "\xFF\xFE\x61\0\x2D\x4E\r\0\n\0"sv,
             "\xFE\xFF\0a\x4E\x2D\0\n"sv,
             "a\0\x2D\x4E\n\0"sv,
             "\0a\x4E\x2D\0\n"sv,
             "\xFF\xFE\0\0a\0\0\0\x2D\x4E\0\0\n\0\0\0"sv,
         }) {
        const DecodedText decoded = decode(bytes);
        EXPECT_EQ(decoded.text, "a中\n");
        EXPECT_EQ(decoded.guessedEncoding, "");
    }
}

TEST(Decode, TellsGbkFromWindows1252AndSaysThatItGuessed) {
    const DecodedText chinese = decode("title: \xC6\xF4\xB6\xAF");
    EXPECT_EQ(chinese.text, "title: 启动");
    EXPECT_EQ(chinese.guessedEncoding, "GBK");

    const DecodedText western = decode("R\xE9sum\xE9s"); // valid GBK too
    EXPECT_EQ(western.text, "Résumés");
    EXPECT_EQ(western.guessedEncoding, "Windows-1252");
}

TEST(Decode, ADeclaredEncodingGoesBeforeAGuess) {
    const DecodedText decoded = decode("\xE4\xE0", "windows-1251");
    EXPECT_EQ(decoded.text, "да");
    EXPECT_EQ(decoded.guessedEncoding, "");
    EXPECT_THAT([] { decode("\xE4", "klingon"); }, refusedAt(0, "'klingon' is unknown"));
}

TEST(Decode, ConvertsTextLongerThanItsBuffer) {
    std::string bytes;
    std::string expected;
    for (int i = 0; i < 20'000; ++i) {
        bytes += "\xC6\xF4";
        expected += "启";
    }
    EXPECT_TRUE(decode(bytes).text == expected);
}

TEST(Decode, RefusesWhatItCannotTellAndNamesTheLine) {
    EXPECT_THAT([] { decode("a\n\x82\xA0\x82\xA2"); }, refusedAt(2, "save the file as UTF-8")); // Shift JIS
    EXPECT_THAT([] { decode("\xFF\xFE\n\0a"sv); }, refusedAt(2, "not valid UTF-16LE"));
    EXPECT_THAT([] { decode("\x7F\x45LF\0\0"sv); }, refusedAt(0, "not a text file"));
}

TEST(StreamDecoder, JoinsACharacterAcrossBlocksAndSkipsADamagedOne) {
    StreamDecoder decoder;
    EXPECT_EQ(decoder.decode("a\0\x2D"sv), "a");
    EXPECT_EQ(decoder.decode("\x4E\0\xDCz\0"sv), "中z");
}

TEST(StreamDecoder, LeavesOtherBytesAsTheyAre) {
    StreamDecoder decoder;
    EXPECT_EQ(decoder.decode("ab\xE9\r\n"), "ab\xE9\r\n");
    EXPECT_EQ(decoder.decode("\xFF\xFEz"), "\xFF\xFEz"); // a mark counts only at the start
}

TEST(StreamDecoder, JoinsASurrogatePairAcrossBlocks) {
    StreamDecoder decoder(utf16LittleEndian);
    EXPECT_EQ(decoder.decode("\x3D\xD8"sv), "");
    EXPECT_EQ(decoder.decode("\0\xDE"sv), "😀");
}

TEST(DecodeLeniently, ReplacesEachByteThatIsNoUtf8) {
    EXPECT_EQ(decodeLeniently("启\xFFz\xE5\x90"), "启�z��");
}

} // namespace
} // namespace launchscope::files
