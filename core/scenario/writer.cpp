#include "core/scenario/writer.h"

#include "core/scenario/names.h"
#include "core/scenario/reader.h"
#include "core/scenario/schema.h"

#include <fmt/format.h>
#include <yaml-cpp/emitter.h>

#include <algorithm>
#include <bit>
#include <cctype>

namespace launchscope::scenario {

namespace {

/// yaml-cpp writes U+FFFD for Unicode's noncharacters. They therefore pass through it as this mark and eight hex
/// digits, and so does the mark itself.
constexpr char escapeMark = '\x01';

std::string withNoncharactersMarked(std::string_view text) {
    std::string marked;
    while (!text.empty()) {
        const auto lead = static_cast<unsigned char>(text.front());
        const auto length = static_cast<std::size_t>(std::max(1, std::countl_one(lead)));
        const std::string_view bytes = text.substr(0, length);
        std::uint32_t code = lead & (0xFFU >> length);
        for (const char byte : bytes.substr(1)) {
            code = (code << 6U) | (static_cast<unsigned char>(byte) & 0x3FU);
        }
        if (bytes.front() == escapeMark || (code & 0xFFFEU) == 0xFFFE || (code >= 0xFDD0 && code <= 0xFDEF)) {
            marked += fmt::format("{}{:08X}", escapeMark, code);
        } else {
            marked += bytes;
        }
        text.remove_prefix(bytes.size());
    }
    return marked;
}

/// Every backslash in the YAML begins an escape.
std::string withMarksAsEscapes(std::string yaml) {
    constexpr std::string_view written = "\\x01";
    for (std::size_t at = yaml.find('\\'); at != std::string::npos; at = yaml.find('\\', at + 2)) {
        if (std::string_view(yaml).substr(at).starts_with(written)) {
            yaml.replace(at, written.size(), "\\U");
        }
    }
    return yaml;
}

/// There is a `write` for each type of value.
class ScenarioWriter {
public:
    std::string textOf(const Scenario& scenario) {
        out_ << YAML::BeginMap << "format" << fileFormat;
        writeEntries(scenario);
        out_ << YAML::EndMap;
        return withMarksAsEscapes(out_.c_str()) + '\n';
    }

private:
    void write(bool value) { out_ << value; }
    void write(int value) { out_ << value; }
    void write(std::string_view name) { out_ << std::string(name); }

    /// yaml-cpp leaves some text bare that it reads back as something else, so only the plainest goes unquoted.
    void write(const std::string& given) {
        const std::string text = withNoncharactersMarked(given);
        const auto isPlain = [](unsigned char c) {
            return c >= 0x80 || std::isalnum(c) != 0 || c == '.' || c == '/' || c == '_' || c == ' ';
        };
        if (!std::ranges::all_of(text, isPlain) || text.starts_with("...")) {
            out_ << YAML::DoubleQuoted;
        }
        out_ << text;
    }

    void write(IntentFlags flags) {
        out_ << YAML::Flow << YAML::BeginSeq;
        for (const NamedFlag& known : namedFlags()) {
            if ((flags & known.value) != 0) {
                write(known.name);
            }
        }
        out_ << YAML::EndSeq;
    }

    template <class Enum>
        requires std::is_enum_v<Enum>
    void write(Enum value) {
        write(nameOf(value));
    }

    template <class Value>
    void write(const std::optional<Value>& value) {
        if (value) {
            write(*value);
        }
    }

    template <class Item>
    void write(const std::vector<Item>& items) {
        out_ << (items.empty() || std::is_same_v<Item, std::string> ? YAML::Flow : YAML::Block) << YAML::BeginSeq;
        for (const Item& item : items) {
            write(item);
        }
        out_ << YAML::EndSeq;
    }

    template <HasSchema Record>
    void write(const Record& record) {
        out_ << (fitsOneLine(record) ? YAML::Flow : YAML::Block) << YAML::BeginMap;
        writeEntries(record);
        out_ << YAML::EndMap;
    }

    void write(const Action& step) {
        if (!takesTarget(step.kind) && step.target.empty()) {
            write(step.kind);
            return;
        }
        out_ << YAML::Block << YAML::BeginMap;
        write(step.kind);
        if (step.kind == ActionKind::StartActivities) {
            out_ << YAML::Block << YAML::BeginSeq;
            for (const Action& one : step.starts) {
                writeValue(one);
            }
            out_ << YAML::EndSeq;
        } else {
            writeValue(step);
        }
        out_ << YAML::EndMap;
    }

    void writeValue(const Action& step) {
        const std::string_view targetKey = targetKeyOf(step.kind);
        if (targetKey.empty() || (step.start == StartOptions() && step.kind != ActionKind::Broadcast)) {
            write(step.target);
            return;
        }
        out_ << YAML::Flow << YAML::BeginMap;
        if (!step.target.empty()) {
            write(targetKey);
            write(step.target);
        }
        writeEntries(step.start);
        out_ << YAML::EndMap;
    }

    template <HasSchema Record>
    void writeEntries(const Record& record) {
        const Record defaults;
        forEachKey<Record>([&](const auto& key) {
            if (key.required || record.*key.member != defaults.*key.member) {
                write(key.name);
                write(record.*key.member);
            }
        });
    }

    static bool fitsOneLine(const Activity& one) {
        return one.intentFilters.empty() && one.onCreate.empty() && one.onStart.empty() && one.onResume.empty() &&
               one.onPause.empty() && one.onStop.empty() && one.onNewIntent.empty();
    }
    static bool fitsOneLine(const Service& one) { return one.onCreate.empty(); }
    static bool fitsOneLine(const Receiver& one) { return one.intentFilters.empty() && one.onReceive.empty(); }
    static bool fitsOneLine(const Provider& one) { return one.onCreate.empty(); }
    static bool fitsOneLine(const App& /*app*/) { return false; }
    static bool fitsOneLine(const auto& /*record*/) { return true; }

    YAML::Emitter out_;
};

} // namespace

std::string toYaml(const Scenario& scenario) {
    return ScenarioWriter().textOf(scenario);
}

} // namespace launchscope::scenario
