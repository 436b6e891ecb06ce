#include <fmt/core.h>

#include "jazzccg/pictures.hpp"
#include "render/pages/html.hpp"
#include "render/wording.hpp"

namespace jazzccg {
namespace pages {
namespace {

std::string url_of(std::string_view path) {
  std::string url;
  for (const char byte : path) {
    const bool is_safe =
        (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || (byte >= '-' && byte <= '9');
    url += is_safe ? std::string(1, byte) : fmt::format("%{:02X}", static_cast<unsigned char>(byte));
  }
  return url;
}

/// The search field is hidden until the script makes it work.
template <class LinkOf>
void write_index(Writer& out, std::span<const Article> articles, LinkOf link_of) {
  out.open("nav", {{"id", "index"}}).element("h1", counted(articles.size(), "tune"));
  out.empty("input", {{"type", "search"},
                      {"placeholder", "Search by title, composer or key"},
                      {"aria-label", "Search"},
                      {"hidden", "hidden"}});
  out.element("p", "", {{"class", "notes"}, {"role", "status"}});
  out.open("table")
      .open("thead")
      .open("tr")
      .element("th", "Title")
      .element("th", "Composer")
      .element("th", "Key");
  out.element("th", "Bars", {{"class", "number"}}).close().close().open("tbody");
  for (std::size_t index = 0; index < articles.size(); ++index) {
    const Article& article = articles[index];
    out.open("tr").open("td").element("a", title_of(article.title), {{"href", link_of(index)}}).close();
    out.element("td", article.composer)
        .element("td", draw::with_signs(to_string(article.key)), {{"class", "word"}});
    out.element("td", std::to_string(article.bars), {{"class", "number"}}).close();
  }
  out.close().close().close();
}

}  // namespace
}  // namespace pages

std::string to_html(std::span<const Article> articles) {
  using namespace pages;
  const bool is_book = articles.size() != 1;
  const auto id_of = [](std::size_t index) { return fmt::format("tune-{}", index + 1); };
  Writer out = is_book ? start_page(counted(articles.size(), "tune"), "book")
                       : start_page(title_of(articles.front().title));
  if (is_book) write_index(out, articles, [&](std::size_t index) { return '#' + id_of(index); });
  for (std::size_t index = 0; index < articles.size(); ++index) {
    out.open("article", {{"id", id_of(index)}});
    if (is_book) out.element("a", "← All tunes", {{"class", "back"}, {"href", "#index"}});
    out.trusted(articles[index].html).close();
  }
  return finish_page(out);
}

std::string to_html_index(std::span<const Article> articles, std::span<const std::string> paths) {
  using namespace pages;
  if (paths.size() != articles.size()) throw Error("an index needs one path for each article");
  Writer out = start_page(counted(articles.size(), "tune"));
  write_index(out, articles, [&](std::size_t index) { return url_of(paths[index]); });
  return finish_page(out);
}

}  // namespace jazzccg
