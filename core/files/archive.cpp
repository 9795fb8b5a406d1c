#include "core/files/archive.h"

#include <zip.h>
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <istream>
#include <new>

namespace launchscope::files {

namespace {

FileError damagedArchive(const std::filesystem::path& name, std::string_view cause) {
    return {name, text::words("error.archive.damaged", {{"cause", cause}})};
}

void checkExpansion(std::uint64_t unpacked, std::uint64_t packed, const std::filesystem::path& name) {
    if (unpacked > mostUnpackedMebibytes * mebibyte) {
        throw FileError(name, text::words("error.archive.tooLarge", {{"limit", mostUnpackedMebibytes}}));
    }
    if (unpacked > freeMebibytes * mebibyte && unpacked / mostExpansion > packed) {
        throw FileError(name, text::words("error.archive.expands", {{"limit", mostExpansion}}));
    }
}

class Inflater {
public:
    Inflater(Blocks packed, std::filesystem::path name) : packed_(std::move(packed)), name_(std::move(name)) {
        constexpr int gzipWindow = 16 + MAX_WBITS;
        if (inflateInit2_(&stream_, gzipWindow, ZLIB_VERSION, sizeof stream_) != Z_OK) {
            throw std::bad_alloc();
        }
    }
    Inflater(const Inflater&) = delete;
    Inflater& operator=(const Inflater&) = delete;
    ~Inflater() { inflateEnd(&stream_); }

    std::string_view next() {
        stream_.next_out = reinterpret_cast<Bytef*>(buffer_.data());
        stream_.avail_out = blockSize;
        while (stream_.avail_out > 0 && !atEnd()) {
            const int status = inflate(&stream_, Z_NO_FLUSH);
            betweenMembers_ = status == Z_STREAM_END;
            if (betweenMembers_) {
                inflateReset(&stream_);
            } else if (status != Z_OK) {
                throw damagedArchive(name_, stream_.msg == nullptr ? "unexpected end of file" : stream_.msg);
            }
        }
        const std::size_t size = blockSize - stream_.avail_out;
        unpackedSize_ += size;
        checkExpansion(unpackedSize_, packedSize_ - stream_.avail_in, name_);
        return {buffer_.data(), size};
    }

private:
    /// Gzip files may be joined end to end, and padded after the last.
    bool atEnd() {
        if (stream_.avail_in == 0) {
            const std::string_view block = packed_();
            stream_.next_in = reinterpret_cast<const Bytef*>(block.data());
            stream_.avail_in = static_cast<uInt>(block.size());
            packedSize_ += block.size();
        }
        return betweenMembers_ && (stream_.avail_in == 0 || *stream_.next_in != 0x1F);
    }

    Blocks packed_;
    std::filesystem::path name_;
    z_stream stream_{};
    std::string buffer_ = std::string(blockSize, '\0');
    std::uint64_t packedSize_ = 0;
    std::uint64_t unpackedSize_ = 0;
    bool betweenMembers_ = false;
};

/// Lets libzip read from a stream.
class StreamSource {
public:
    StreamSource(std::istream& stream, std::uint64_t size) : stream_(&stream), size_(size) { zip_error_init(&error_); }

    static zip_int64_t callback(void* self, void* data, zip_uint64_t length, zip_source_cmd_t command) {
        return static_cast<StreamSource*>(self)->obey(command, data, length);
    }

private:
    zip_int64_t obey(zip_source_cmd_t command, void* data, zip_uint64_t length) {
        switch (command) {
        case ZIP_SOURCE_READ:
            stream_->clear();
            stream_->seekg(position_).read(static_cast<char*>(data), static_cast<std::streamsize>(length));
            position_ += stream_->gcount();
            return stream_->gcount();
        case ZIP_SOURCE_SEEK: {
            const zip_int64_t wanted =
                zip_source_seek_compute_offset(static_cast<zip_uint64_t>(position_), size_, data, length, &error_);
            position_ = wanted < 0 ? position_ : wanted;
            return std::min<zip_int64_t>(wanted, 0);
        }
        case ZIP_SOURCE_TELL:
            return position_;
        case ZIP_SOURCE_STAT:
            static_cast<zip_stat_t*>(data)->size = size_;
            static_cast<zip_stat_t*>(data)->valid = ZIP_STAT_SIZE;
            return 0;
        case ZIP_SOURCE_ERROR:
            return zip_error_to_data(&error_, data, length);
        case ZIP_SOURCE_SUPPORTS:
            return ZIP_SOURCE_SUPPORTS_SEEKABLE;
        default:
            return 0;
        }
    }

    std::istream* stream_;
    std::uint64_t size_;
    zip_int64_t position_ = 0;
    zip_error_t error_{};
};

/// The count in a zip64 end record, if the file ends with one; a plain zip cannot have too many. libzip would load them
/// all before it tells.
std::uint64_t claimedEntries(std::istream& stream, std::uint64_t size) {
    std::string tail(std::min<std::uint64_t>(size, 2 * blockSize), '\0');
    stream.seekg(static_cast<std::streamoff>(size - tail.size()));
    stream.read(tail.data(), static_cast<std::streamsize>(tail.size()));
    const std::size_t record = tail.rfind("PK\6\6");
    constexpr std::size_t recordSize = 56;
    std::uint64_t count = 0;
    if (record != std::string::npos && tail.find("PK\6\7", record) == record + recordSize) {
        for (std::size_t at = record + 40; at > record + 32; --at) {
            count = (count << 8U) | static_cast<unsigned char>(tail[at - 1]);
        }
    }
    return count;
}

} // namespace

bool isZip(std::string_view firstBytes) {
    return firstBytes.starts_with("PK\3\4") || firstBytes.starts_with("PK\5\6");
}

bool isGzip(std::string_view firstBytes) {
    return firstBytes.starts_with("\x1F\x8B");
}

Blocks gunzipped(Blocks packed, const std::filesystem::path& name) {
    return [inflater = std::make_shared<Inflater>(std::move(packed), name)] { return inflater->next(); };
}

struct ZipArchive::Handle {
    /// A StreamSource, which must outlive the archive.
    std::shared_ptr<void> source;
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive{nullptr, zip_discard};
};

ZipArchive::ZipArchive(std::istream& stream, std::filesystem::path name) : name_(std::move(name)) {
    stream.clear();
    const std::streamoff end = stream.seekg(0, std::ios::end).tellg();
    if (end < 0) {
        throw FileError(name_, text::words("error.archive.pipe"));
    }
    const auto size = static_cast<std::uint64_t>(end);
    const auto checkCount = [&](std::uint64_t count) {
        if (count > mostArchiveEntries) {
            throw FileError(name_, text::words("error.archive.tooManyEntries", {{"limit", mostArchiveEntries}}));
        }
    };
    checkCount(claimedEntries(stream, size));

    handle_ = std::make_shared<Handle>(Handle{.source = std::make_shared<StreamSource>(stream, size)});
    zip_error_t error;
    zip_error_init(&error);
    const std::unique_ptr<zip_error_t, decltype(&zip_error_fini)> tidy(&error, zip_error_fini);
    zip_source_t* source = zip_source_function_create(StreamSource::callback, handle_->source.get(), &error);
    handle_->archive.reset(zip_open_from_source(source, ZIP_RDONLY, &error));
    if (!handle_->archive) {
        zip_source_free(source);
        throw damagedArchive(name_, zip_error_strerror(&error));
    }
    const auto count = static_cast<std::uint64_t>(zip_get_num_entries(handle_->archive.get(), 0));
    checkCount(count);
    for (std::uint64_t index = 0; index < count; ++index) {
        if (zip_stat_t facts; zip_stat_index(handle_->archive.get(), index, 0, &facts) == 0) {
            entries_.push_back({facts.name, index, facts.size, std::min<std::uint64_t>(facts.comp_size, size)});
        }
    }
}

const ZipArchive::Entry* ZipArchive::find(std::string_view name) const {
    const auto found = std::ranges::find(entries_, name, &Entry::name);
    return found == entries_.end() ? nullptr : &*found;
}

Blocks ZipArchive::open(const Entry& entry) const {
    checkExpansion(entry.size, entry.packedSize, name_);
    zip_file_t* opened = zip_fopen_index(handle_->archive.get(), entry.index, 0);
    if (opened == nullptr) {
        throw damagedArchive(name_, zip_strerror(handle_->archive.get()));
    }
    const std::shared_ptr<zip_file_t> file(opened, [handle = handle_](zip_file_t* done) { zip_fclose(done); });
    return [file, name = name_, left = entry.size, buffer = std::string(blockSize, '\0')]() mutable {
        std::size_t filled = 0;
        for (zip_int64_t read = 1; read > 0 && filled < buffer.size(); filled += static_cast<std::size_t>(read)) {
            read = zip_fread(file.get(), &buffer[filled], buffer.size() - filled);
            if (read < 0) {
                throw damagedArchive(name, zip_file_strerror(file.get()));
            }
        }
        if (filled > left) {
            throw damagedArchive(name, "an entry is larger than it claims");
        }
        left -= filled;
        return std::string_view(buffer.data(), filled);
    };
}

std::string ZipArchive::read(const Entry& entry, std::size_t limitInMebibytes) const {
    if (entry.size > limitInMebibytes * mebibyte) {
        throw FileError(
            name_, text::words("error.archive.entryTooLarge", {{"entry", entry.name}, {"limit", limitInMebibytes}}));
    }
    return joined(open(entry), name_, limitInMebibytes);
}

} // namespace launchscope::files
