#pragma once

#include "cells/complete.hpp"

namespace robcov {

/// Gives back the moments that good cells lose by being flagged, lest the cuts close in.
void give_back_tails(Moments& moments, const CellModel& model);

}  // namespace robcov
