#include "app/ui/stepping/bookmark_list.h"

#include "app/ui/conversions.h"
#include "core/text/narrator.h"

#include <algorithm>

namespace launchscope::ui {

BookmarkList::BookmarkList(Document& document, Playback& playback, const Wording& wording)
    : document_(&document), playback_(&playback), wording_(&wording) {
    connect(playback_, &Playback::rowsChanged, this, &BookmarkList::refresh);
    connect(playback_, &Playback::moved, this, &BookmarkList::changed);
    connect(wording_, &Wording::changed, this, &BookmarkList::refresh);
}

QString BookmarkList::note() const {
    return marked() ? qs(notes_.at(playback_->step())) : QString();
}

void BookmarkList::refresh() {
    const trace::Trace& trace = playback_->trace();
    const text::Narrator narrator(trace, wording_->language());
    notes_ = diagram::notesOf(document_->scenario().bookmarks, trace);
    RowList rows;
    for (const scenario::Bookmark& bookmark : document_->scenario().bookmarks) {
        const auto step = diagram::stepOf(bookmark, trace);
        rows.append({{"title", step ? qs(narrator.caption(*step))
                                    : wording_->text("window.bookmarks.absent", {{"operation", bookmark.operation}})},
                     {"note", qs(bookmark.note)},
                     {"step", step ? static_cast<int>(*step) : -1},
                     {"atRow", step ? static_cast<int>(playback_->rows().rowOf(*step)) : -1}});
    }
    entries_.assign(rows);
}

void BookmarkList::mark(const QString& note) {
    const trace::Trace& trace = playback_->trace();
    scenario::Scenario copy = document_->scenario();
    const auto stepFor = [&](const scenario::Bookmark& bookmark) { return diagram::stepOf(bookmark, trace); };
    auto place = std::ranges::find(copy.bookmarks, std::optional(playback_->step()), stepFor);
    if (place == copy.bookmarks.end()) {
        place =
            std::ranges::find_if(copy.bookmarks, [&](const auto& other) { return stepFor(other) > playback_->step(); });
        place = copy.bookmarks.insert(place, diagram::bookmarkAt(trace, playback_->step()));
    }
    place->note = note.trimmed().toStdString();
    document_->edit(copy);
}

void BookmarkList::remove(int index) {
    scenario::Scenario copy = document_->scenario();
    if (index >= 0 && index < std::ssize(copy.bookmarks)) {
        copy.bookmarks.erase(copy.bookmarks.begin() + index);
        document_->edit(copy);
    }
}

void BookmarkList::goToNext() {
    if (const auto next = notes_.upper_bound(playback_->step()); next != notes_.end()) {
        playback_->revealStep(static_cast<int>(next->first));
    }
}

void BookmarkList::goToPrevious() {
    if (const auto after = notes_.lower_bound(playback_->step()); after != notes_.begin()) {
        playback_->revealStep(static_cast<int>(std::prev(after)->first));
    }
}

} // namespace launchscope::ui
