#pragma once

#include <utility>

namespace robcov {

template <typename Signature>
class Callback;

/// A parameter that refers to the caller's lambda, as C++26's std::function_ref does. Unlike
/// std::function it never allocates. So it must not outlive the lambda.
template <typename Result, typename... Arguments>
class Callback<Result(Arguments...)> {
 public:
  template <typename Lambda>
  Callback(const Lambda& lambda)
      : lambda_(&lambda), call_([](const void* own, Arguments... arguments) -> Result {
          return (*static_cast<const Lambda*>(own))(std::forward<Arguments>(arguments)...);
        }) {}

  Result operator()(Arguments... arguments) const {
    return call_(lambda_, std::forward<Arguments>(arguments)...);
  }

 private:
  const void* lambda_;
  Result (*call_)(const void*, Arguments...);
};

}  // namespace robcov
