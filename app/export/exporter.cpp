#include "app/export/exporter.h"

#include "app/export/deck.h"
#include "app/export/destinations.h"
#include "app/export/document.h"
#include "app/export/picture.h"
#include "app/export/picture_files.h"
#include "app/export/web.h"
#include "core/files/write.h"

#include <array>
#include <ostream>

namespace launchscope::exporting {

namespace {

constexpr std::array endings{".svg", ".png", ".pdf", ".puml", ".mmd", ".json", ".html"};

std::string message(const Options& options, std::string_view key, text::Catalog::Values values = {}) {
    return options.messages().text(key, values);
}

/// No file is touched until all of them are ready.
Result writeAll(Paths paths, const std::function<void(std::size_t, std::ostream&)>& write, const Options& options,
                const Progress& progress) {
    const std::size_t parts = paths.size();
    Result result{.files = std::move(paths)};
    refuseInputs(result.files, options);
    if (Paths occupied = occupiedAmong(result.files, options); !occupied.empty()) {
        return {.occupied = std::move(occupied)};
    }
    std::filesystem::path current;
    try {
        std::vector<files::StagedFile> staged;
        for (std::size_t part = 0; part < parts; ++part) {
            current = result.files[part];
            staged.emplace_back(current, [&](std::ostream& out) { write(part, out); });
        }
        if (progress && !progress(1)) {
            return {};
        }
        for (std::size_t part = 0; part < parts; ++part) {
            current = result.files[part];
            staged[part].commit();
        }
    } catch (const Cancelled&) {
        return {};
    } catch (const files::FileError& error) {
        const std::string& cause = error.cause(options.messageLanguage.value_or(options.language));
        throw Error(message(options, "export.unwritable", {{"file", current.string()}, {"cause", cause}}));
    }
    return result;
}

Result writeParts(const std::filesystem::path& file, std::size_t parts,
                  const std::function<void(std::size_t, std::ostream&)>& write, const Options& options,
                  const Progress& progress) {
    Result result = writeAll(pathsOfParts(file, parts), write, options, progress);
    if (const Paths stale = leftOver(file, result.files); !stale.empty() && !result.files.empty()) {
        result.warnings.push_back(message(options, "export.leftOver", {{"files", namesOf(stale)}}));
    }
    return result;
}

std::unique_ptr<Sheets> sheetsOf(const trace::Trace& trace, const Options& options) {
    if (options.deck) {
        return std::make_unique<Deck>(trace, options);
    }
    return std::make_unique<Picture>(figureOf(trace, options), options);
}

void refuseMisplacedDeck(const Options& options) {
    if (options.deck && options.format != Format::Pdf && options.format != Format::Png) {
        throw Error(message(options, "export.deckFormat"));
    }
}

Result writePicture(const Sheets& picture, const std::filesystem::path& file, const Progress& progress) {
    const Format format = picture.options().format;
    const auto write = [&](std::size_t sheet, std::ostream& out) {
        if (format == Format::Svg) {
            writeSvg(out, picture, sheet, progress);
        } else {
            out << (format == Format::Pdf ? pdfOf(picture, progress) : pngOf(picture, sheet, progress));
        }
    };
    Result result = writeParts(file, format == Format::Pdf ? 1 : picture.sheets(), write, picture.options(), progress);
    result.warnings.insert(result.warnings.begin(), picture.warnings().begin(), picture.warnings().end());
    return result;
}

Preview previewOf(const Sheets& picture, int width) {
    width = std::max(width, 1);
    return {.image = imageOf(picture, 0, width / picture.sizeOf(0).width(), 3 * width),
            .parts = picture.sheets(),
            .warnings = picture.warnings()};
}

std::unique_ptr<Figure> comparisonFigure(const trace::Trace& left, const trace::Trace& right, const Options& options) {
    if (!isPicture(options.format)) {
        throw Error(message(options, "export.comparisonFormat"));
    }
    return figureOf(left, right, options);
}

} // namespace

std::string_view endingOf(Format format) {
    return endings.at(static_cast<std::size_t>(format));
}

std::optional<Format> formatOf(const std::filesystem::path& file) {
    const std::string ending = QString::fromStdU16String(file.extension().u16string()).toLower().toStdString();
    for (std::size_t format = 0; format < endings.size(); ++format) {
        if (ending == endings.at(format)) {
            return static_cast<Format>(format);
        }
    }
    return std::nullopt;
}

Result exportTrace(const trace::Trace& trace, const Options& options, const std::filesystem::path& file,
                   const Progress& progress) {
    refuseMisplacedDeck(options);
    if (isPicture(options.format)) {
        return writePicture(*sheetsOf(trace, options), file, progress);
    }
    if (options.format == Format::Html) {
        return writeAll(
            {file}, [&](std::size_t, std::ostream& out) { out << htmlOf(trace, options, progress); }, options,
            progress);
    }
    const Document document(trace, options);
    const auto write = [&](std::size_t part, std::ostream& out) {
        if (progress && !progress(static_cast<double>(part) / static_cast<double>(document.parts()))) {
            throw Cancelled();
        }
        out << document.textOf(part);
    };
    Result result = writeParts(file, document.parts(), write, options, progress);
    const std::vector<std::string>& warnings = document.warnings();
    result.warnings.insert(result.warnings.begin(), warnings.begin(), warnings.end());
    return result;
}

Result exportLesson(const lesson::Lesson& lesson, const Options& options, const std::filesystem::path& file,
                    const Progress& progress) {
    return writeAll(
        {file}, [&](std::size_t, std::ostream& out) { out << htmlOf(lesson, options, progress); }, options, progress);
}

Result exportCourse(const Options& options, const std::filesystem::path& folder) {
    if (std::error_code error; !std::filesystem::create_directories(folder, error) && error) {
        throw Error(message(options, "export.unwritable", {{"file", folder.string()}, {"cause", error.message()}}));
    }
    const std::vector<std::string> names = pagesOfCourse();
    Paths paths(names.size());
    std::ranges::transform(names, paths.begin(), [&](const std::string& name) { return folder / (name + ".html"); });
    return writeAll(paths, [&](std::size_t page, std::ostream& out) { out << htmlOfCoursePage(names[page], options); },
                    options, {});
}

Result exportComparison(const trace::Trace& left, const trace::Trace& right, const Options& options,
                        const std::filesystem::path& file, const Progress& progress) {
    return writePicture(Picture(comparisonFigure(left, right, options), options), file, progress);
}

Preview preview(const trace::Trace& trace, const Options& options, int width) {
    if (isPicture(options.format)) {
        return previewOf(*sheetsOf(trace, options), width);
    }
    if (options.format == Format::Html) {
        checkFitsPage(trace, options);
        Options asPng = options;
        asPng.format = Format::Png;
        return {.image = previewOf(*sheetsOf(trace, asPng), width).image};
    }
    constexpr std::size_t previewBytes = 8000;
    const Document document(trace, options);
    std::string text = document.textOf(0);
    if (const auto lineEnd = text.find('\n', previewBytes); lineEnd != std::string::npos && lineEnd + 1 < text.size()) {
        text.replace(lineEnd + 1, std::string::npos, "…");
    }
    return {.text = std::move(text), .parts = document.parts(), .warnings = document.warnings()};
}

Preview previewComparison(const trace::Trace& left, const trace::Trace& right, const Options& options, int width) {
    return previewOf(Picture(comparisonFigure(left, right, options), options), width);
}

QImage clipboardImage(const trace::Trace& trace, const Options& options) {
    Options asPng = options;
    asPng.format = Format::Png;
    const Picture picture(figureOf(trace, asPng), asPng);
    if (picture.sheets() > 1) {
        throw Error(message(options, "export.tooLongToCopy"));
    }
    return imageOf(picture, 0, Picture::pngScale, Picture::pngLimit);
}

std::string clipboardText(const trace::Trace& trace, const Options& options) {
    Options whole = options;
    whole.split = false;
    const Document document(trace, whole);
    if (document.parts() > 1) {
        throw Error(message(options, "export.tooLongToCopy"));
    }
    return document.textOf(0);
}

std::vector<std::string> processesIn(const trace::Trace& trace, const diagram::Selection& selection) {
    diagram::Selection everyLane = selection;
    everyLane.hidden.clear();
    const diagram::Lanes lanes(trace, everyLane, diagram::Rows(trace, everyLane));
    std::vector<std::string> names;
    for (const diagram::Group& group : lanes.groups()) {
        names.push_back(group.name);
    }
    return names;
}

} // namespace launchscope::exporting
