#pragma once

#include <future>

#include "base/pinned.hpp"
#include "scene/model.hpp"
#include "ui/kit/ui.hpp"

namespace frustum {

/// Loads one model at a time in the background, and shows how far it has come.
class ModelLoading : Pinned {
 public:
  struct Outcome {
    std::function<void(Model)> loaded;
    /// Also called when the user cancels, with no message.
    std::function<void(const std::string& message)> failed;
  };

  ModelLoading() = default;
  ~ModelLoading() { cancel(); }

  /// Cancels any load in progress.
  void start(const std::string& path, Outcome outcome);
  bool busy() const { return result_.valid(); }

  /// Call every frame.
  void update(Ui& ui);

 private:
  void cancel();

  std::string name_;
  Outcome outcome_;
  Progress progress_;
  std::future<Model> result_;
};

}  // namespace frustum
