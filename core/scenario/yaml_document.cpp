#include "core/scenario/yaml_document.h"

#include "core/files/read.h"
#include "core/scenario/input_error.h"
#include "core/scenario/source_file.h"
#include "core/scenario/values.h"

#include <fmt/format.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <charconv>
#include <map>
#include <optional>
#include <set>
#include <sstream>
#include <utility>

namespace launchscope::scenario {

namespace {

using Kind = YamlNode::Kind;

/// Builds the tree from the parser's events, which lets it stop at a limit before the rest has been read.
class TreeBuilder : public YAML::EventHandler {
public:
    explicit TreeBuilder(std::string origin) : origin_(std::move(origin)) {}

    YamlNode takeRoot() { return std::move(root_); }

    void OnDocumentStart(const YAML::Mark& mark) override {
        // At a stray comma, yaml-cpp reports empty documents for ever.
        if (std::exchange(documentStart_, mark.pos) == mark.pos) {
            throw InputError(origin_, mark.line + 1, text::words("error.yaml.strayComma"));
        }
    }
    void OnDocumentEnd() override {}
    void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override { add({.line = mark.line + 1}, anchor); }

    void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  const std::string& value) override {
        if (tag.size() > 1 && tag.starts_with('!')) {
            throw InputError(origin_, mark.line + 1, text::words("error.yaml.tag"));
        }
        add({.kind = Kind::Text, .line = mark.line + 1, .text = value}, anchor);
    }

    void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        const auto found = anchored_.find(anchor);
        if (found == anchored_.end()) {
            throw InputError(origin_, mark.line + 1, text::words("error.yaml.circularAlias"));
        }
        chargeForCopy(found->second, open_.size(), mark.line + 1);
        add(found->second, YAML::NullAnchor);
    }

    void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                         YAML::EmitterStyle::value /*style*/) override {
        open(Kind::List, mark, anchor);
    }
    void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                    YAML::EmitterStyle::value /*style*/) override {
        open(Kind::Map, mark, anchor);
    }
    void OnSequenceEnd() override { close(); }
    void OnMapEnd() override { close(); }

private:
    struct Collection {
        YamlNode node;
        YAML::anchor_t anchor = YAML::NullAnchor;
        std::optional<YamlNode> key;
        /// The entries that "<<" brings in. The map's own go before them.
        std::vector<YamlNode> merged;
    };

    void open(Kind kind, const YAML::Mark& mark, YAML::anchor_t anchor) {
        if (open_.size() == maxNesting) {
            throw InputError(origin_, mark.line + 1, nestedTooDeeply());
        }
        open_.push_back({.node = {.kind = kind, .line = mark.line + 1}, .anchor = anchor});
    }

    void close() {
        Collection done = std::move(open_.back());
        open_.pop_back();
        if (!done.merged.empty()) {
            std::set<std::string> keys;
            for (const YamlNode& own : done.node.children) {
                keys.insert(own.key);
            }
            for (YamlNode& entry : done.merged) {
                if (keys.insert(entry.key).second) {
                    done.node.children.push_back(std::move(entry));
                }
            }
        }
        add(std::move(done.node), done.anchor);
    }

    void add(YamlNode node, YAML::anchor_t anchor) {
        constexpr std::size_t maxValues = 500'000;
        if (++values_ > maxValues) {
            throw InputError(origin_, node.line, text::words("error.yaml.tooManyValues", {{"limit", maxValues}}));
        }
        if (anchor != YAML::NullAnchor) {
            chargeForCopy(node, open_.size(), node.line);
            anchored_[anchor] = node;
        }
        if (!open_.empty()) {
            addTo(open_.back(), std::move(node));
        } else if (root_.kind == Kind::Nothing) {
            root_ = std::move(node);
        } else if (node.kind != Kind::Nothing) {
            throw InputError(origin_, node.line, text::words("error.yaml.secondDocument"));
        }
    }

    void addTo(Collection& parent, YamlNode node) const {
        if (parent.node.kind == Kind::List) {
            parent.node.children.push_back(std::move(node));
        } else if (!parent.key) {
            if (node.kind != Kind::Text) {
                throw InputError(origin_, node.line, text::words("error.yaml.noName"));
            }
            parent.key = std::move(node);
        } else {
            if (parent.key->text == "<<" && node.kind == Kind::Map) {
                std::ranges::move(node.children, std::back_inserter(parent.merged));
            } else {
                node.key = std::move(parent.key->text);
                node.line = parent.key->line;
                parent.node.children.push_back(std::move(node));
            }
            parent.key.reset();
        }
    }

    void chargeForCopy(const YamlNode& node, std::size_t depth, int line) {
        constexpr std::size_t maxCopiedMebibytes = 32;
        copiedBytes_ += sizeof node + node.key.size() + node.text.size();
        if (copiedBytes_ > maxCopiedMebibytes * files::mebibyte) {
            throw InputError(origin_, line, text::words("error.yaml.aliasesTooLarge", {{"limit", maxCopiedMebibytes}}));
        }
        if (depth > maxNesting) {
            throw InputError(origin_, line, nestedTooDeeply());
        }
        for (const YamlNode& child : node.children) {
            chargeForCopy(child, depth + 1, line);
        }
    }

    std::string origin_;
    YamlNode root_;
    std::vector<Collection> open_;
    std::map<YAML::anchor_t, YamlNode> anchored_;
    int documentStart_ = -1;
    std::size_t values_ = 0;
    std::size_t copiedBytes_ = 0;
};

/// yaml-cpp scans to the end of a bracketed value before it reports any of it, at hundreds of bytes for each bracket.
/// The margin is for brackets in text, which this count does not tell from others.
void refuseRunawayBrackets(std::string_view text, const std::string& origin) {
    std::size_t depth = 0;
    int line = 1;
    for (const char letter : text) {
        if (letter == '\n') {
            ++line;
        } else if ((letter == ']' || letter == '}') && depth > 0) {
            --depth;
        } else if ((letter == '[' || letter == '{') && ++depth > 200 * maxNesting) {
            throw InputError(origin, line, nestedTooDeeply());
        }
    }
}

/// yaml-cpp often blames a later line for these, or takes them for part of a key.
void refuseOddIndentation(const std::string& text, const std::string& origin) {
    std::istringstream lines(text);
    int number = 0;
    for (std::string line; std::getline(lines, line);) {
        ++number;
        const auto start = line.find_first_not_of(" \t");
        if (start == std::string::npos || line[start] == '#') {
            continue;
        }
        if (line.find('\t') < start) {
            throw InputError(origin, number, text::words("error.yaml.tab"));
        }
        if (const auto rest = std::string_view(line).substr(start);
            rest.starts_with("\u00A0") || rest.starts_with("\u3000")) {
            throw InputError(origin, number, text::words("error.yaml.oddIndent"));
        }
    }
}

/// JSON escapes a character beyond U+FFFF as two halves, and yaml-cpp knows it only whole.
std::string withSurrogatesJoined(std::string_view json) {
    const auto halfAt = [&](std::size_t at, unsigned first) -> std::optional<unsigned> {
        unsigned unit = 0;
        if (at + 6 <= json.size() && json.substr(at, 2) == "\\u") {
            std::from_chars(json.data() + at + 2, json.data() + at + 6, unit, 16);
        }
        return unit >= first && unit < first + 0x400 ? std::optional(unit - first) : std::nullopt;
    };
    std::string joined;
    for (std::size_t at = 0; at < json.size();) {
        const auto high = halfAt(at, 0xD800);
        if (const auto low = high ? halfAt(at + 6, 0xDC00) : std::nullopt) {
            joined += fmt::format("\\U{:08X}", 0x10000 + (*high << 10) + *low);
            at += 12;
        } else {
            const std::size_t length = json[at] == '\\' ? 2 : 1;
            joined += json.substr(at, length);
            at += length;
        }
    }
    return joined;
}

/// `stoppedAt` is the rest of the text from where yaml-cpp gave up.
text::Words explain(const std::string& complaint, std::string_view text, std::string_view stoppedAt) {
    namespace says = YAML::ErrorMsg;
    if (text.starts_with("```")) {
        return text::words("error.yaml.fence");
    }
    if (text.find(":\u00A0") != std::string_view::npos) {
        return text::words("error.yaml.noBreakSpace");
    }
    if (complaint == says::END_OF_MAP_FLOW || complaint == says::END_OF_SEQ_FLOW) {
        return text::words("error.yaml.brackets");
    }
    if (complaint == says::UNKNOWN_TOKEN && stoppedAt.starts_with('?')) {
        return text::words("error.yaml.needsQuotes");
    }
    if (complaint == says::END_OF_MAP || complaint == says::END_OF_SEQ || complaint == says::BLOCK_ENTRY) {
        return text::words("error.yaml.misaligned");
    }
    if (complaint == says::MAP_VALUE) {
        return text::words("error.yaml.strayColon");
    }
    if (complaint == says::EOF_IN_SCALAR) {
        return text::words("error.yaml.openQuote");
    }
    return text::words("error.yaml.invalid", {{"cause", complaint}});
}

} // namespace

YamlNode parseYaml(std::string_view text, const std::string& origin) {
    if (text.size() > maxFileMebibytes * files::mebibyte) {
        throw InputError(origin, 0, text::words("error.yaml.tooLarge", {{"limit", maxFileMebibytes}}));
    }
    refuseRunawayBrackets(text, origin);
    // Without the last line end, since yaml-cpp lets that close an open quote.
    std::string source(text.substr(0, text.find_last_not_of(" \t\n") + 1));
    if (trimmed(source).starts_with('{')) {
        source = withSurrogatesJoined(source);
    } else {
        refuseOddIndentation(source, origin);
    }
    std::istringstream stream(source);
    TreeBuilder builder(origin);
    try {
        YAML::Parser parser(stream);
        while (parser.HandleNextDocument(builder)) {
        }
    } catch (const YAML::Exception& error) {
        const std::size_t stop = std::min(static_cast<std::size_t>(error.mark.pos), source.size());
        throw InputError(origin, error.mark.line + 1, explain(error.msg, text, std::string_view(source).substr(stop)));
    }
    return builder.takeRoot();
}

} // namespace launchscope::scenario
