#include "core/scenario/source_file.h"

#include "core/files/decode.h"
#include "core/files/foreign.h"
#include "core/scenario/input_error.h"
#include "core/scenario/manifest/compiled_xml.h"
#include "core/scenario/manifest/resource_table.h"
#include "core/scenario/values.h"

namespace launchscope::scenario {

namespace {

/// What an XML declaration names; empty if there is none.
std::string declaredEncoding(std::string_view bytes) {
    const std::string_view declaration = bytes.starts_with("<?xml") ? bytes.substr(0, bytes.find('>')) : "";
    const auto open = declaration.find_first_of("\"'", declaration.find("encoding"));
    if (open == std::string_view::npos) {
        return {};
    }
    const std::string_view rest = declaration.substr(open + 1);
    const std::string_view name = rest.substr(0, rest.find_first_of("\"'/"));
    // Editors change a file's encoding and leave its declaration as it was.
    return sameName(name, "UTF-8") || sameName(name, "UTF-16") ? std::string() : std::string(name);
}

std::string textOfSource(std::string_view bytes, const std::string& path, Notes& notes) {
    if (isCompiledXml(bytes)) {
        return textOfCompiledXml(bytes, path);
    }
    try {
        files::DecodedText decoded = files::decode(bytes, declaredEncoding(bytes));
        if (!decoded.guessedEncoding.empty()) {
            notes.add(
                located(path, 0, text::words("error.file.guessedEncoding", {{"encoding", decoded.guessedEncoding}})));
        }
        return std::move(decoded.text);
    } catch (const files::DecodeError& error) {
        refuseIfForeign(bytes, path);
        throw InputError(path, error.line(), error.causeInBoth());
    }
}

/// Null, with a note, if it cannot be read: the manifest alone still tells most.
std::shared_ptr<const ResourceTable> resourcesIn(const files::ZipArchive& apk, const std::string& path, Notes& notes) {
    text::Words cause;
    try {
        const auto* table = apk.find("resources.arsc");
        return table == nullptr ? nullptr : std::make_shared<ResourceTable>(apk.read(*table, maxResourceMebibytes));
    } catch (const files::FileError& error) {
        cause = error.causeInBoth();
    } catch (const DamagedChunk&) {
        cause = text::words("error.manifest.damagedResources");
    }
    notes.add(located(path, 0, text::words("error.manifest.withoutResources", {{"cause", cause}})));
    return nullptr;
}

SourceFile manifestIn(const files::ZipArchive& apk, const std::string& path, Notes& notes) {
    const auto* manifest = apk.find("AndroidManifest.xml");
    if (manifest == nullptr) {
        throw InputError(path, 0, files::foreignKindOf(apk).value_or(text::words("error.manifest.notInArchive")));
    }
    SourceFile source{.text = textOfSource(apk.read(*manifest, maxFileMebibytes), path, notes)};
    if (!isXml(source.text)) {
        throw InputError(path, 0, text::words("error.manifest.damaged"));
    }
    source.resources = resourcesIn(apk, path, notes);
    return source;
}

} // namespace

text::Words nestedTooDeeply() {
    return text::words("error.file.tooDeep", {{"limit", maxNesting}});
}

SourceFile readSource(std::istream& stream, const std::string& path, Notes& notes) {
    try {
        files::Blocks blocks = files::blocksOf(stream, path);
        std::string start = files::peek(blocks);
        if (files::isZip(start)) {
            return manifestIn(files::ZipArchive(stream, path), path, notes);
        }
        if (files::isGzip(start)) {
            blocks = files::gunzipped(std::move(blocks), path);
            start = files::peek(blocks);
        }
        std::string bytes;
        try {
            bytes = files::joined(blocks, path, maxFileMebibytes);
        } catch (const files::FileError&) {
            refuseIfForeign(start, path); // a trace is usually over the limit
            throw;
        }
        return {.text = textOfSource(bytes, path, notes)};
    } catch (const files::FileError& error) {
        throw InputError(path, 0, error.causeInBoth());
    }
}

SourceFile readSource(const std::string& path, Notes& notes) {
    try {
        std::ifstream stream = files::openForReading(path);
        notes.files.push_back(path);
        return readSource(stream, path, notes);
    } catch (const files::FileError& error) {
        throw InputError(path, 0, error.causeInBoth());
    }
}

std::string readSourceFile(const std::string& path, Notes& notes) {
    return readSource(path, notes).text;
}

void refuseIfForeign(std::string_view firstBytes, const std::string& path) {
    if (const auto kind = files::foreignKindOf(firstBytes)) {
        throw InputError(path, 0, *kind);
    }
}

bool isXml(std::string_view text) {
    return trimmed(text).starts_with('<');
}

} // namespace launchscope::scenario
