#include "core/files/decode.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>

namespace launchscope::files {

namespace {

using namespace std::string_view_literals;

struct Conversion {
    /// As far as the bytes were valid.
    std::string text;
    bool complete = false;
};

int lineAtEndOf(std::string_view text) {
    return 1 + static_cast<int>(std::ranges::count(text, '\n'));
}

std::shared_ptr<void> openConverter(const std::string& from, const char* to) {
    iconv_t opened = iconv_open(to, from.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        throw DecodeError(0, text::words("error.file.unknownEncoding", {{"encoding", from}}));
    }
    return {opened, iconv_close};
}

Conversion convert(std::string bytes, const std::string& from, const char* to = "UTF-8") {
    const std::shared_ptr<void> converter = openConverter(from, to);
    Conversion result;
    char* in = bytes.data();
    std::size_t inLeft = bytes.size();
    std::array<char, 1 << 14> block{};
    for (bool more = true; more;) {
        char* out = block.data();
        std::size_t outLeft = block.size();
        more = iconv(converter.get(), &in, &inLeft, &out, &outLeft) == static_cast<std::size_t>(-1) && errno == E2BIG;
        result.text.append(block.data(), out);
    }
    result.complete = inLeft == 0;
    return result;
}

std::string convertWhole(std::string_view bytes, const std::string& encoding) {
    Conversion converted = convert(std::string(bytes), encoding);
    if (!converted.complete) {
        throw DecodeError(lineAtEndOf(converted.text),
                          text::words("error.file.invalidBytes", {{"encoding", encoding}}));
    }
    return std::move(converted.text);
}

/// By the byte-order mark, or else by the zero bytes that ASCII has in UTF-16.
std::optional<std::string> unicodeFormOf(std::string_view bytes) {
    static constexpr auto marks = std::to_array<std::pair<std::string_view, const char*>>({
        {"\xEF\xBB\xBF"sv, "UTF-8"},
        {"\xFF\xFE\0\0"sv, "UTF-32LE"},
        {"\0\0\xFE\xFF"sv, "UTF-32BE"},
        {"\xFF\xFE"sv, "UTF-16LE"},
        {"\xFE\xFF"sv, "UTF-16BE"},
    });
    for (const auto& [mark, encoding] : marks) {
        if (bytes.starts_with(mark)) {
            return encoding;
        }
    }
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
        return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
    }
    return std::nullopt;
}

/// Everyday Chinese comes as pairs of bytes from 0xA1 up, and Western accents stand alone among ASCII letters.
std::optional<std::string> likelyCodePage(std::string_view bytes) {
    const auto at = [&](std::size_t i) { return i < bytes.size() ? static_cast<unsigned char>(bytes[i]) : 0; };
    std::size_t chinese = 0;
    std::size_t western = 0;
    std::size_t other = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        if (at(i) >= 0x80 && at(i + 1) < 0x80) {
            ++western;
        } else if (at(i) >= 0x80) {
            ++(at(i) >= 0xA1 && at(i + 1) >= 0xA1 ? chinese : other);
            ++i;
        }
    }
    if (chinese > 3 * (western + other)) {
        return "GBK";
    }
    if (western > chinese + other) {
        return "Windows-1252";
    }
    return std::nullopt;
}

DecodedText toUtf8(std::string_view bytes, const std::string& declaredEncoding) {
    if (const auto form = unicodeFormOf(bytes)) {
        return {.text = convertWhole(bytes, *form)};
    }
    if (bytes.find('\0') != std::string_view::npos) {
        throw DecodeError(0, text::words("error.file.binary"));
    }
    // By way of UTF-16, since some iconv libraries let UTF-8 through that encodes no Unicode character.
    const Conversion utf16 = convert(std::string(bytes), "UTF-8", "UTF-16LE");
    if (utf16.complete) {
        return {.text = std::string(bytes)};
    }
    if (!declaredEncoding.empty()) {
        return {.text = convertWhole(bytes, declaredEncoding)};
    }
    if (const auto codePage = likelyCodePage(bytes)) {
        if (Conversion converted = convert(std::string(bytes), *codePage); converted.complete) {
            return {.text = std::move(converted.text), .guessedEncoding = *codePage};
        }
    }
    throw DecodeError(lineAtEndOf(convert(utf16.text, "UTF-16LE").text), text::words("error.file.unclearEncoding"));
}

std::string withPlainLineEnds(std::string_view text) {
    std::string plain;
    plain.reserve(text.size());
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] != '\r') {
            plain += text[i];
        } else if (!text.substr(i + 1).starts_with('\n')) {
            plain += '\n';
        }
    }
    return plain;
}

} // namespace

DecodedText decode(std::string_view bytes, const std::string& declaredEncoding) {
    DecodedText decoded = toUtf8(bytes, declaredEncoding);
    std::string_view text = decoded.text;
    if (text.find('\0') != std::string_view::npos) {
        throw DecodeError(0, text::words("error.file.binary"));
    }
    for (constexpr std::string_view mark = "\xEF\xBB\xBF"; text.starts_with(mark);) {
        text.remove_prefix(mark.size());
    }
    decoded.text = withPlainLineEnds(text);
    return decoded;
}

std::string_view StreamDecoder::decode(std::string_view block) {
    if (const auto form = std::exchange(begun_, true) ? std::nullopt : unicodeFormOf(block); form && form != "UTF-8") {
        converter_ = openConverter(*form, "UTF-8");
        unitSize_ = form->starts_with("UTF-32") ? 4 : 2;
    }
    if (!converter_) {
        return block;
    }
    pending_ += block;
    text_.resize(2 * pending_.size());
    char* in = pending_.data();
    char* out = text_.data();
    std::size_t inLeft = pending_.size();
    std::size_t outLeft = text_.size();
    while (iconv(converter_.get(), &in, &inLeft, &out, &outLeft) == static_cast<std::size_t>(-1) && errno == EILSEQ) {
        in += unitSize_;
        inLeft -= unitSize_;
    }
    pending_.erase(0, pending_.size() - inLeft);
    return {text_.data(), out};
}

} // namespace launchscope::files
