#pragma once

#include "core/page/page.h"

#include <nlohmann/json.hpp>

namespace launchscope::page {

using Json = nlohmann::json;

/// As {en, zh}. `make` gives the value in one language.
template <class Make>
Json inEachLanguage(const Make& make) {
    return {{"en", make(text::Language::English)}, {"zh", make(text::Language::Chinese)}};
}

/// Gathers a page's data, and puts it together with the template, the styles and the scripts.
class Bundle {
public:
    /// Deflates a piece that the page unpacks when it is first shown. Returns its index in `blobs`.
    std::size_t pack(const Json& piece);

    /// `kind` names the template and its script in resources/page. The data gains words, blobs, language and dark.
    [[nodiscard]] std::string finish(std::string_view kind, const text::Words& title, Json data, const Look& look) &&;

private:
    std::vector<std::string> blobs_;
};

} // namespace launchscope::page
