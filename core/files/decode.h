#pragma once

#include "core/text/error.h"

#include <string>
#include <string_view>
#include <utility>

namespace launchscope::files {

struct DecodedText {
    /// UTF-8, with no byte-order mark and every line ended by "\n".
    std::string text;
    /// The legacy code page that the bytes were taken to be in. Empty if there was nothing to guess.
    std::string guessedEncoding;
};

/// The bytes are not text, or their encoding cannot be told.
class DecodeError : public text::Error {
public:
    DecodeError(int line, text::Words cause) : Error(std::move(cause)), line_(line) {}
    DecodeError(int line, const std::string& cause) : DecodeError(line, text::untranslated(cause)) {}

    /// Counts from 1; 0 if there is none to point at.
    [[nodiscard]] int line() const { return line_; }

private:
    int line_;
};

/// Reads UTF-8, UTF-16 and UTF-32. Other bytes are in `declaredEncoding` if the file names one, and otherwise in GBK or
/// Windows-1252 if they look like it. Throws DecodeError.
DecodedText decode(std::string_view bytes, const std::string& declaredEncoding = {});

/// For a piece of UTF-8 that is to be shown whatever it holds: a byte that makes no sense becomes U+FFFD.
std::string decodeLeniently(std::string_view bytes);

struct UnicodeForm {
    std::string_view name = "UTF-8";
    std::size_t unitSize = 1;
    bool bigEndian = false;
};

inline constexpr UnicodeForm utf16LittleEndian = {"UTF-16LE", 2, false};

/// For a file that is too large to hold, and in which one damaged character must not spoil the rest. UTF-16 and UTF-32
/// become UTF-8; other bytes, byte-order marks and line ends stay as they are.
class StreamDecoder {
public:
    StreamDecoder() = default;
    /// For bytes whose form is known.
    explicit StreamDecoder(const UnicodeForm& form) : begun_(true), form_(form) {}

    /// The text of the file's next block, valid until the next call and as long as the block is.
    std::string_view decode(std::string_view block);

private:
    bool begun_ = false;
    UnicodeForm form_;
    /// A character may straddle two blocks.
    std::string pending_;
    std::string text_;
};

} // namespace launchscope::files
