#include "core/files/decode.h"

#include "core/files/platform.h"

#include <utf8.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <optional>
#include <utility>

namespace launchscope::files {

namespace {

using namespace std::string_view_literals;

int lineAtEndOf(std::string_view text) {
    return 1 + static_cast<int>(std::ranges::count(text, '\n'));
}

/// By the byte-order mark, or else by the zero bytes that ASCII has in UTF-16.
std::optional<UnicodeForm> unicodeFormOf(std::string_view bytes) {
    constexpr UnicodeForm big = {"UTF-16BE", 2, true};
    static constexpr auto marks = std::to_array<std::pair<std::string_view, UnicodeForm>>({
        {"\xEF\xBB\xBF"sv, {}},
        {"\xFF\xFE\0\0"sv, {"UTF-32LE", 4, false}},
        {"\0\0\xFE\xFF"sv, {"UTF-32BE", 4, true}},
        {"\xFF\xFE"sv, utf16LittleEndian},
        {"\xFE\xFF"sv, big},
    });
    for (const auto& [mark, form] : marks) {
        if (bytes.starts_with(mark)) {
            return form;
        }
    }
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
        return bytes[0] == 0 ? big : utf16LittleEndian;
    }
    return std::nullopt;
}

/// Moves characters of UTF-16 or UTF-32 over to `text`. Returns true at a damaged one, and false when too few bytes are
/// left for another.
bool transcodeUntilDamage(std::string_view& bytes, const UnicodeForm& form, std::string& text) {
    const auto unitAt = [&](std::size_t at) {
        std::uint32_t unit = 0;
        for (std::size_t i = 0; i < form.unitSize; ++i) {
            unit = (unit << 8U) | static_cast<unsigned char>(bytes[at + (form.bigEndian ? i : form.unitSize - 1 - i)]);
        }
        return unit;
    };
    while (bytes.size() >= form.unitSize) {
        std::uint32_t character = unitAt(0);
        std::size_t size = form.unitSize;
        if (size == 2 && character >> 10U == 0x36) {
            if (bytes.size() < 4) {
                return false;
            }
            if (const std::uint32_t second = unitAt(2); second >> 10U == 0x37) {
                character = 0x10000 + ((character & 0x3FFU) << 10U) + (second & 0x3FFU);
                size = 4;
            }
        }
        if (character > 0x10FFFF || character >> 11U == 0x1B) {
            return true;
        }
        utf8::append(character, std::back_inserter(text));
        bytes.remove_prefix(size);
    }
    return false;
}

Conversion fromUnicode(std::string_view bytes, const UnicodeForm& form) {
    Conversion result;
    if (form.unitSize == 1) {
        result.text.assign(bytes.begin(), utf8::find_invalid(bytes.begin(), bytes.end()));
        bytes.remove_prefix(result.text.size());
    } else {
        transcodeUntilDamage(bytes, form, result.text);
    }
    result.complete = bytes.empty();
    return result;
}

std::string whole(std::optional<Conversion> converted, std::string_view encoding) {
    if (!converted) {
        throw DecodeError(0, text::words("error.file.unknownEncoding", {{"encoding", encoding}}));
    }
    if (!converted->complete) {
        throw DecodeError(lineAtEndOf(converted->text),
                          text::words("error.file.invalidBytes", {{"encoding", encoding}}));
    }
    return std::move(converted->text);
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
        return {.text = whole(fromUnicode(bytes, *form), form->name)};
    }
    if (bytes.find('\0') != std::string_view::npos) {
        throw DecodeError(0, text::words("error.file.binary"));
    }
    Conversion asUtf8 = fromUnicode(bytes, {});
    if (asUtf8.complete) {
        return {.text = std::move(asUtf8.text)};
    }
    if (!declaredEncoding.empty()) {
        return {.text = whole(fromCodePage(bytes, declaredEncoding), declaredEncoding)};
    }
    if (const auto codePage = likelyCodePage(bytes)) {
        if (auto converted = fromCodePage(bytes, *codePage); converted && converted->complete) {
            return {.text = std::move(converted->text), .guessedEncoding = *codePage};
        }
    }
    throw DecodeError(lineAtEndOf(asUtf8.text), text::words("error.file.unclearEncoding"));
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

std::string decodeLeniently(std::string_view bytes) {
    std::string text;
    for (;;) {
        const Conversion valid = fromUnicode(bytes, {});
        text += valid.text;
        if (valid.complete) {
            return text;
        }
        text += "\xEF\xBF\xBD";
        bytes.remove_prefix(valid.text.size() + 1);
    }
}

std::string_view StreamDecoder::decode(std::string_view block) {
    if (!std::exchange(begun_, true)) {
        form_ = unicodeFormOf(block).value_or(form_);
    }
    if (form_.unitSize == 1) {
        return block;
    }
    pending_ += block;
    text_.clear();
    std::string_view rest = pending_;
    while (transcodeUntilDamage(rest, form_, text_)) {
        rest.remove_prefix(form_.unitSize);
    }
    pending_.erase(0, pending_.size() - rest.size());
    return text_;
}

} // namespace launchscope::files
