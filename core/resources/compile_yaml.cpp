// A build step: flattens the texts and the releases into tables in C++, because parsing YAML is slow enough to show in
// the program's start. Usage: compile_yaml OUTPUT [TABLE FILE]...

#include <fmt/format.h>
#include <fmt/os.h>
#include <yaml-cpp/yaml.h>

#include <map>
#include <span>
#include <stdexcept>

namespace {

using Table = std::multimap<std::string, std::string>;

void addScalar(const YAML::Node& node, const std::string& key, Table& table) {
    if (!node.IsScalar()) {
        throw std::runtime_error(fmt::format("line {}: '{}' is not text", node.Mark().line + 1, key));
    }
    table.emplace(key, node.Scalar());
}

void flatten(const YAML::Node& node, const std::string& key, Table& table) {
    if (node.IsMap()) {
        for (const auto& child : node) {
            flatten(child.second, key.empty() ? child.first.Scalar() : key + '.' + child.first.Scalar(), table);
        }
    } else if (table.contains(key)) {
        throw std::runtime_error(fmt::format("line {}: '{}' is defined twice", node.Mark().line + 1, key));
    } else if (node.IsSequence()) {
        for (const auto& item : node) {
            addScalar(item, key, table);
        }
    } else {
        addScalar(node, key, table);
    }
}

std::string literalOf(const std::string& text) {
    std::string literal = "\"";
    for (const char byte : text) {
        literal += fmt::format("\\{:03o}", static_cast<unsigned char>(byte));
    }
    return literal + "\"sv";
}

void writeTables(const char* path, const std::map<std::string, Table>& tables) {
    auto out = fmt::output_file(path);
    out.print("#include \"core/resources/tables.h\"\nusing namespace std::literals;\n"
              "namespace launchscope::resources {{\nstatic constexpr Entry entries[] = {{\n");
    for (const auto& [name, table] : tables) {
        for (const auto& [key, value] : table) {
            out.print("{{{}, {}, {}}},\n", literalOf(name), literalOf(key), literalOf(value));
        }
    }
    out.print("}};\nstd::span<const Entry> allEntries() {{ return entries; }}\n}}\n");
}

} // namespace

int main(int count, char** words) {
    const std::span<char*> arguments(words, static_cast<std::size_t>(count));
    const char* file = arguments.front();
    try {
        std::map<std::string, Table> tables;
        for (std::size_t at = 2; at + 1 < arguments.size(); at += 2) {
            file = arguments[at + 1];
            flatten(YAML::LoadFile(file), "", tables[arguments[at]]);
        }
        file = arguments[1];
        writeTables(file, tables);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s: %s\n", file, error.what());
        return 1;
    }
}
