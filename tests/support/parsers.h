#pragma once

#include <QByteArray>
#include <QString>

#include <functional>
#include <map>

namespace nearscan {

/// Every parser that is written here, by name. Each takes any bytes, and may throw an Error but nothing else.
const std::map<QString, std::function<void(const QByteArray&)>>& parsers();

} // namespace nearscan
