#pragma once

#include "base/Messages.h"

namespace rigroute {

/// Throws InputError unless `path` is a readable, ordinary file with something in it. So no URL, device or
/// pipe gets as far as a reader.
void requireFile(const QString& path);

/// Throws InputError for a file of more than `mostBytes`.
void requireAtMost(const QString& path, qint64 bytes, qint64 mostBytes);

QByteArray readFile(const QString& path, qint64 mostBytes);

/// Replaces the file whole, or leaves it as it was and throws. Makes its folder if need be.
void writeFile(const QString& path, const QByteArray& bytes);

/// Whether two paths lead to one file that exists, through links too, or in another case where the disk
/// ignores case.
bool isSameFile(const QString& a, const QString& b);

/// Throws InputError if writing `output` would destroy one of `inputs`.
void requireApart(const QString& output, const QStringList& inputs);

/// The path by which Qt opens a file of resources/, such as "icon.svg", and the text of one.
QString resourcePath(const QString& name);
QString resourceText(const QString& name);

} // namespace rigroute
