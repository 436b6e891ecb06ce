// A client of the core alone.
#include <link.h>

#include <string_view>

#include "jazzccg/pictures.hpp"
#include "jazzccg/read.hpp"

int main() try {
  const auto is_beyond_the_core = [](dl_phdr_info* library, std::size_t /*size*/, void* /*data*/) {
    const std::string_view name = library->dlpi_name;
    return static_cast<int>(name.find("libtbb") != name.npos || name.find("libboost") != name.npos);
  };
  const jazzccg::Tune tune = jazzccg::read_chart("Cmaj7 | A7 | Dm7 Db7 | C6").front();
  const jazzccg::Analysis analysis = analyze(tune, jazzccg::Model::builtin());
  const bool works = analysis.chords[3].numeral == "subV7" && to_svg(tune, analysis).ends_with("</svg>\n");
  return works && dl_iterate_phdr(is_beyond_the_core, nullptr) == 0 ? 0 : 1;
} catch (...) {
  return 2;
}
