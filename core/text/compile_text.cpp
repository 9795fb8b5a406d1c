// A build step: turns the text files into a table in C++, because parsing them took a fifth of the program's start.
// Usage: compile_text OUTPUT FILE..., where the folder of each file is named after its language.

#include <fmt/format.h>
#include <fmt/os.h>
#include <yaml-cpp/yaml.h>

#include <filesystem>
#include <map>
#include <span>
#include <stdexcept>

namespace {

using Texts = std::map<std::string, std::string>;

void flatten(const YAML::Node& node, const std::string& key, Texts& texts) {
    if (node.IsMap()) {
        for (const auto& child : node) {
            flatten(child.second, key.empty() ? child.first.Scalar() : key + '.' + child.first.Scalar(), texts);
        }
    } else if (!node.IsScalar() || !texts.emplace(key, node.Scalar()).second) {
        throw std::runtime_error(
            fmt::format("line {}: '{}' is defined twice, or is not text", node.Mark().line + 1, key));
    }
}

std::string literalOf(const std::string& text) {
    std::string literal = "\"";
    for (const char byte : text) {
        literal += fmt::format("\\{:03o}", static_cast<unsigned char>(byte));
    }
    return literal + "\"sv";
}

void writeTable(const char* path, const std::map<std::string, Texts>& languages) {
    auto out = fmt::output_file(path);
    out.print("#include \"core/text/compiled_text.h\"\nusing namespace std::literals;\n"
              "namespace launchscope::text {{\nstatic constexpr CompiledText table[] = {{\n");
    for (const auto& [language, texts] : languages) {
        for (const auto& [key, text] : texts) {
            out.print("{{{}, {}, {}}},\n", literalOf(language), literalOf(key), literalOf(text));
        }
    }
    out.print("}};\nstd::span<const CompiledText> compiledTexts() {{ return table; }}\n}}\n");
}

} // namespace

int main(int count, char** words) {
    const std::span<char*> arguments(words, static_cast<std::size_t>(count));
    const char* file = arguments.front();
    try {
        std::map<std::string, Texts> languages;
        for (const char* input : arguments.subspan(2)) {
            file = input;
            flatten(YAML::LoadFile(input), "",
                    languages[std::filesystem::path(input).parent_path().filename().string()]);
        }
        file = arguments[1];
        writeTable(file, languages);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s: %s\n", file, error.what());
        return 1;
    }
}
