#include "app/ui/pictures.h"

#include <QFile>
#include <QPainter>
#include <QSvgRenderer>

namespace launchscope::ui {

IconPicture::IconPicture(QQuickItem* parent) : QQuickPaintedItem(parent) {
    setAntialiasing(true);
    connect(this, &IconPicture::changed, this, [this] { update(); });
}

void IconPicture::paint(QPainter* painter) {
    if (name_.isEmpty()) {
        return;
    }
    QFile file(QStringLiteral(":/icons/%1.svg").arg(name_));
    if (!file.open(QIODevice::ReadOnly)) {
        qWarning("There is no icon %s", qUtf8Printable(name_));
        return;
    }
    QSvgRenderer(file.readAll().replace("currentColor", colour_.name().toLatin1())).render(painter, boundingRect());
}

ImagePicture::ImagePicture(QQuickItem* parent) : QQuickPaintedItem(parent) {
    connect(this, &ImagePicture::changed, this, [this] { update(); });
}

qreal ImagePicture::aspect() const {
    const auto image = image_.value<QImage>();
    return image.isNull() ? 0 : static_cast<qreal>(image.height()) / image.width();
}

void ImagePicture::paint(QPainter* painter) {
    painter->setRenderHint(QPainter::SmoothPixmapTransform);
    painter->drawImage(boundingRect(), image_.value<QImage>());
}

} // namespace launchscope::ui
