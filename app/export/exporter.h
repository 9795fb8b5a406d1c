#pragma once

#include "app/render/palette.h"
#include "core/diagram/selection.h"
#include "core/lesson/lesson.h"
#include "core/scene/apps.h"
#include "core/text/catalog.h"
#include "core/trace/trace.h"

#include <QImage>

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

/// Turns traces into files. Any thread may call in; SVG, PNG, PDF and HTML need a QGuiApplication, for its fonts.
namespace launchscope::exporting {

enum class Format : std::uint8_t { Svg, Png, Pdf, PlantUml, Mermaid, TraceEvents, Html };
enum class Paper : std::uint8_t { A4, Letter, Slide };

/// SVG, PNG and PDF.
inline bool isPicture(Format format) {
    return format <= Format::Pdf;
}
/// ".svg" and so on.
std::string_view endingOf(Format format);
/// By the file's ending, in any letter case.
std::optional<Format> formatOf(const std::filesystem::path& file);

struct Options {
    Format format = Format::Svg;
    diagram::Selection selection;
    std::string title;
    text::Language language = text::Language::English;
    render::Theme theme = render::Theme::Light;
    bool explanations = false;
    /// Slide also gives an SVG or PNG the shape 16:9, if its rows fit one.
    Paper paper = Paper::A4;
    /// PDF: each phase begins a page. With explanations, that is a handout.
    bool phasePerPage = false;
    /// Numbered parts, of PlantUML that it can draw uncropped and of SVG that converters accept. Classes and maps in
    /// PlantUML and Mermaid get one for each phase or map. Mermaid and PNG are split whenever they have to be.
    bool split = false;
    /// Of errors and warnings. Unset: `language`.
    std::optional<text::Language> messageLanguage;
    /// Arrows have numbers, and so have their notes. A picture with explanations has them anyway.
    bool numbered = false;
    /// What the trace was made from. To write over one of these is an Error.
    std::vector<std::filesystem::path> inputs;
    /// The existing files that may be replaced. Unset: any.
    std::optional<std::vector<std::filesystem::path>> replaceable;
    /// PDF and PNG: a lecture's slides, in place of one diagram.
    bool deck = false;
    /// For the phone of a deck or a page.
    scene::Apps apps;

    [[nodiscard]] const text::Catalog& messages() const {
        return text::Catalog::of(messageLanguage.value_or(language));
    }
};

/// Hears how much is done, from 0 to 1, on the exporting thread. It returns false to cancel.
using Progress = std::function<bool(double)>;

struct Result {
    /// Empty if the export was cancelled or some were occupied; no file has been touched then.
    std::vector<std::filesystem::path> files;
    std::vector<std::string> warnings;
    /// Existing files that it would have had to replace, and may not.
    std::vector<std::filesystem::path> occupied;
};

/// There is nothing to export, or a file cannot be written.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Writes `file`, or its numbered parts. Throws Error, and then leaves existing files as they were.
Result exportTrace(const trace::Trace& trace, const Options& options, const std::filesystem::path& file,
                   const Progress& progress = {});

/// As a page, whatever the format of the options. Of those, the language and the theme count. Also throws
/// scenario::InputError.
Result exportLesson(const lesson::Lesson& lesson, const Options& options, const std::filesystem::path& file,
                    const Progress& progress = {});
/// Likewise every built-in lesson, the basic scenarios and an index.html, into a folder that is made if need be.
Result exportCourse(const Options& options, const std::filesystem::path& folder);

/// Two runs side by side, as SVG, PNG or PDF. Of the selection, the level, the kind of lanes and folded classes count.
Result exportComparison(const trace::Trace& left, const trace::Trace& right, const Options& options,
                        const std::filesystem::path& file, const Progress& progress = {});

/// How an export begins: a picture or, for the other formats, text.
struct Preview {
    QImage image;
    std::string text;
    /// Pages of a PDF; files otherwise.
    std::size_t parts = 1;
    std::vector<std::string> warnings;
};

/// The image is `width` pixels wide. Throws Error.
Preview preview(const trace::Trace& trace, const Options& options, int width);
Preview previewComparison(const trace::Trace& left, const trace::Trace& right, const Options& options, int width);

/// For the clipboard: the selection in one piece, whatever the format of the options. Throws Error if it is too long.
QImage clipboardImage(const trace::Trace& trace, const Options& options);
/// Likewise, in the format of the options, which is PlantUml or Mermaid.
std::string clipboardText(const trace::Trace& trace, const Options& options);

/// The names of the processes that could have a lane in this selection, in the order of their lanes.
std::vector<std::string> processesIn(const trace::Trace& trace, const diagram::Selection& selection);

} // namespace launchscope::exporting
