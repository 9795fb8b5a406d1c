#pragma once

#include <QImage>
#include <QQuickPaintedItem>

namespace launchscope::ui {

/// One of resources/icons in any colour. It needs no shader, so it also works on the software backend.
class IconPicture : public QQuickPaintedItem {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(QString name MEMBER name_ NOTIFY changed)
    Q_PROPERTY(QColor color MEMBER colour_ NOTIFY changed)

public:
    explicit IconPicture(QQuickItem* parent = nullptr);

    void paint(QPainter* painter) override;

signals:
    void changed();

private:
    QString name_;
    QColor colour_;
};

/// A QImage, as wide as the item.
class ImagePicture : public QQuickPaintedItem {
    Q_OBJECT
    QML_ELEMENT
    /// Holds a QImage.
    Q_PROPERTY(QVariant image MEMBER image_ NOTIFY changed)
    /// Height over width; 0 without an image.
    Q_PROPERTY(qreal aspect READ aspect NOTIFY changed)

public:
    explicit ImagePicture(QQuickItem* parent = nullptr);

    [[nodiscard]] qreal aspect() const;
    void paint(QPainter* painter) override;

signals:
    void changed();

private:
    QVariant image_;
};

} // namespace launchscope::ui
