#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "base/error.hpp"
#include "tests/support/random.hpp"

namespace frustum {

/// Runs a test body with many seeds. It uses GoogleTest's assertions, and stops at the first failure.
template <class Body>
void forRandom(Body body) {
  EXPECT_TRUE(rc::check([&] {
    Random random(*rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<unsigned>())));
    body(random);
    return !testing::Test::HasFailure();
  }));
}

/// Matches a function that throws InputError with `words` in its message.
inline auto refusesWith(const std::string& words) {
  return testing::ThrowsMessage<InputError>(testing::HasSubstr(words));
}

}  // namespace frustum
