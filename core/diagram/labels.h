#pragma once

#include "core/diagram/marks.h"
#include "core/text/narrator.h"

#include <array>
#include <compare>
#include <map>
#include <string>
#include <vector>

namespace launchscope::diagram {

/// What a row says. Neither text has a line break.
struct Label {
    Mark mark = Mark::Call;
    std::string text;
    /// Words that follow a method's name, in quieter type.
    std::string aside;
    /// `text` is set as an identifier.
    bool code = false;

    [[nodiscard]] std::string whole() const { return aside.empty() ? text : text + " · " + aside; }
    auto operator<=>(const Label&) const = default;
};

/// How a step that enters a frame is named.
enum class Naming : std::uint8_t {
    Caption,   ///< As the narrator does, for the coarser levels.
    Qualified, ///< By its class and method.
    Member,    ///< By its method, where a lifeline has the class.
    Indirect,  ///< Likewise, after a sign that folded classes lie between.
};

using LabelId = std::uint32_t;

/// The labels of a diagram, each once. A long trace repeats a few hundred, so each is worded and measured only once.
class Labels {
public:
    /// `suffix` follows the text.
    LabelId add(const trace::Trace& trace, const text::Narrator& narrator, trace::StepId step, Naming naming,
                std::string_view suffix);

    [[nodiscard]] std::size_t size() const { return labels_.size(); }
    [[nodiscard]] const Label& operator[](LabelId id) const { return labels_[id]; }

private:
    LabelId intern(Label label);

    std::vector<Label> labels_;
    std::map<Label, LabelId> ids_;
    /// By all that a step's words usually depend on; `none` where they depend on more.
    std::map<std::array<std::uint32_t, 4>, LabelId> known_;
};

} // namespace launchscope::diagram
