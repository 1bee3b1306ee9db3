#pragma once

#include <optional>
#include <string_view>

#include "base/types.hpp"

namespace robcov {

/// The numbers in `lines` lines of text without quotes: a row for each field that `is_numeric`, and
/// a column for each line. An empty field is NaN. There is no result if a line has another number
/// of fields, if a number is not written in plain digits, or if the standard library lacks
/// from_chars for doubles, as libc++ does.
std::optional<Matrix> read_numbers(std::string_view text, char delimiter, const Mask& is_numeric,
                                   Index lines);

}  // namespace robcov
