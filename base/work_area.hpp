#pragma once

#include <cstddef>
#include <vector>

namespace jazzccg {

/// Lends the thread's `Area`, whose memory serves one tune after another. That of a long tune is given back.
template <class Area>
class WorkArea {
 public:
  explicit WorkArea(std::size_t chords) : is_kept_(chords <= longest_kept) {}
  WorkArea(const WorkArea&) = delete;
  WorkArea& operator=(const WorkArea&) = delete;
  ~WorkArea() {
    if (!is_kept_) **this = Area();
  }

  Area& operator*() const {
    thread_local Area area;
    return area;
  }

 private:
  static constexpr std::size_t longest_kept = 1000;
  bool is_kept_;
};

/// Where the system has them, huge pages spare a large block most of its page faults.
void ask_for_huge_pages(void* block, std::size_t bytes);

/// Makes room for `size` values, and may lose those that are there. It never shrinks, so that a longer tune
/// after a shorter one does not clear memory again.
template <class T>
void grow(std::vector<T>& values, std::size_t size) {
  if (values.size() >= size) return;
  values = std::vector<T>();
  values.reserve(size);
  ask_for_huge_pages(values.data(), size * sizeof(T));
  values.resize(size);
}

}  // namespace jazzccg
