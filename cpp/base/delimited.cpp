#include "base/delimited.hpp"

#include <algorithm>
#include <charconv>
#include <limits>

namespace robcov {
namespace {

std::optional<double> number_in(std::string_view field) {
  if (field.empty()) return std::numeric_limits<double>::quiet_NaN();
#if defined(__cpp_lib_to_chars)
  double value = 0;
  const char* const end = field.data() + field.size();
  const auto [stop, error] = std::from_chars(field.data(), end, value);
  // It also reads words, such as "nan(1)".
  if (error == std::errc{} && stop == end && field.back() >= '0' && field.back() <= '9')
    return value;
#endif
  return std::nullopt;
}

}  // namespace

std::optional<Matrix> read_numbers(std::string_view text, char delimiter, const Mask& is_numeric,
                                   Index lines) {
  const auto ends_field = [=](char c) { return c == delimiter || c == '\n' || c == '\r'; };
  Matrix numbers(is_numeric.count(), lines);
  for (Index line = 0; line < lines; ++line) {
    for (Index field = 0, row = 0; field < is_numeric.size(); ++field) {
      const size_t size = std::find_if(text.begin(), text.end(), ends_field) - text.begin();
      if (size == text.size() || (text[size] == delimiter) == (field + 1 == is_numeric.size()))
        return std::nullopt;
      if (is_numeric(field)) {
        const std::optional<double> number = number_in(text.substr(0, size));
        if (!number) return std::nullopt;
        numbers(row++, line) = *number;
      }
      text.remove_prefix(size + (text.substr(size, 2) == "\r\n" ? 2 : 1));
    }
  }
  if (!text.empty()) return std::nullopt;
  return numbers;
}

}  // namespace robcov
