#include "core/scenario/manifest/compiled_xml.h"

#include "core/files/read.h"
#include "core/scenario/input_error.h"
#include "core/scenario/manifest/chunks.h"
#include "core/scenario/manifest/vocabulary.h"
#include "core/scenario/source_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace launchscope::scenario {

namespace {

bool isPlainXmlName(std::string_view name) {
    const auto isLetter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
    return !name.empty() && isLetter(name.front()) && std::ranges::all_of(name, [&](char c) {
        return isLetter(c) || (c >= '0' && c <= '9') || c == '-' || c == '_';
    });
}

class Decompiler {
public:
    explicit Decompiler(const std::string& path) : path_(&path) {}

    std::string textOf(Chunk document) && {
        for (const Chunk chunk : document.children()) {
            // Like Android, it takes no notice of tables that come after the first element.
            if (chunk.is(ChunkType::Strings) && text_.empty()) {
                strings_ = StringPool(chunk);
            } else if (chunk.is(ChunkType::AttributeIds) && text_.empty()) {
                ids_ = chunk.body();
            } else if (chunk.is(ChunkType::StartElement)) {
                openElement(chunk);
            } else if (chunk.is(ChunkType::EndElement) && !open_.empty()) {
                closeElement();
            }
        }
        if (text_.empty()) {
            throw DamagedChunk();
        }
        while (!open_.empty()) {
            closeElement();
        }
        return std::move(text_);
    }

private:
    void openElement(Chunk chunk) {
        constexpr std::uint32_t lastLine = 100'000;
        for (const std::uint32_t line = chunk.all.u32(8); line_ < line && line <= lastLine; ++line_) {
            text_ += '\n';
        }
        const Bytes element = chunk.body();
        const std::string name = strings_[element.u32(4)];
        text_.append("<").append(open_.emplace_back(isPlainXmlName(name) ? name : "unknown"));
        if (open_.size() == 1) {
            writeAttribute(compiledMark, "true");
        }
        std::set<std::string> written;
        for (std::uint64_t index = 0; index < element.u16(12); ++index) {
            constexpr std::uint32_t smallestAttribute = 20;
            const Bytes attribute =
                element.from(element.u16(8) + (index * std::max(element.u16(10), smallestAttribute)));
            const TypedValue value = TypedValue::at(attribute.from(12));
            if (const std::string key = nameOf(attribute);
                !key.empty() && !value.isNull() && written.insert(key).second) {
                writeAttribute(key, value.text(strings_));
            }
        }
        text_ += '>';
        if (text_.size() > maxFileMebibytes * files::mebibyte) {
            throw InputError(*path_, 0, text::words("error.file.tooLarge", {{"limit", maxFileMebibytes}}));
        }
    }

    void closeElement() {
        text_.append("</").append(open_.back()).append(">");
        open_.pop_back();
    }

    /// Android knows its attributes by their ids alone, and so shrinkers blank or scramble the names.
    [[nodiscard]] std::string nameOf(Bytes attribute) const {
        const std::uint32_t index = attribute.u32(4);
        const std::uint32_t id = index < ids_.view.size() / 4 ? ids_.u32(std::uint64_t{4} * index) : 0;
        if (id != 0) {
            const std::string_view known = attributeWithId(id);
            return known.empty() ? std::string() : fmt::format("android:{}", known);
        }
        std::string name = strings_[index];
        if (name == "name" && strings_[attribute.u32(0)] == androidNamespace) { // of an action or a category
            return "android:name";
        }
        return name == "package" || name == "split" ? name : std::string();
    }

    void writeAttribute(std::string_view name, std::string_view value) {
        text_.append(" ").append(name).append("=\"");
        for (const char c : value) {
            if (c == '&' || c == '<' || c == '"') {
                text_ += fmt::format("&#{};", static_cast<int>(c));
            } else {
                text_ += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
            }
        }
        text_ += '"';
    }

    const std::string* path_;
    StringPool strings_;
    Bytes ids_;
    std::vector<std::string> open_;
    std::uint32_t line_ = 1;
    std::string text_;
};

} // namespace

bool isCompiledXml(std::string_view firstBytes) {
    // Android does not look at the first two bytes, and so some packers change them.
    return firstBytes.size() >= 12 && firstBytes.substr(2, 2) == std::string_view("\x08\0", 2) &&
           (firstBytes.starts_with('\3') || firstBytes.substr(8, 4) == std::string_view("\1\0\x1C\0", 4));
}

std::string textOfCompiledXml(std::string_view bytes, const std::string& path) {
    try {
        return Decompiler(path).textOf(Chunk::at({bytes}));
    } catch (const DamagedChunk&) {
        throw InputError(path, 0, text::words("error.manifest.damaged"));
    }
}

} // namespace launchscope::scenario
