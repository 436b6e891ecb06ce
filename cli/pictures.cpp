#include "cli/pictures.hpp"

#include "cli/batch.hpp"
#include "cli/folder.hpp"
#include "cli/log.hpp"
#include "jazzccg/names.hpp"

namespace jazzccg::cli {
namespace {

/// A browser is slow to open a page with more.
constexpr std::size_t most_tunes_on_a_page = 100;

/// Collects articles. Once it has a folder, each goes into a page there and only its entry is kept.
class Book {
 public:
  explicit Book(const Options& options) : options_(options), index_(options.output) {
    if (!writes_folder(options)) return;
    folder_.emplace(options, options.output, ".html");
    index_ /= folder_->name_for("index");
  }

  void add(Article article) {
    articles_.push_back(std::move(article));
    if (!folder_ && articles_.size() == most_tunes_on_a_page + 1) outgrow_one_page();
    while (folder_ && paths_.size() < articles_.size()) write_own_page(articles_[paths_.size()]);
  }

  void finish() const {
    if (articles_.empty()) return;
    write_whole_file(options_, index_, folder_ ? to_html_index(articles_, paths_) : to_html(articles_));
  }

 private:
  void outgrow_one_page() {
    const std::string reason = "there are more than " + std::to_string(most_tunes_on_a_page) + " tunes, so ";
    std::error_code absent;
    if (options_.output == "-" || std::filesystem::is_other(index_, absent)) {
      log::warning(reason + "the page will be slow to open; -o FOLDER/ gives each a page of its own");
      return;
    }
    prefix_ = index_.stem().string() + "_files/";
    folder_.emplace(options_, index_.parent_path() / prefix_, ".html");
    log::warning(reason + options_.output + " is an index of the pages in " + prefix_);
  }

  void write_own_page(Article& article) {
    const std::string name = folder_->name_for(article.title);
    folder_->write(name, to_html({&article, 1}));
    paths_.push_back(prefix_ + name);
    std::string().swap(article.html);
  }

  const Options& options_;
  std::filesystem::path index_;
  std::optional<TuneFolder> folder_;
  std::string prefix_;
  std::vector<Article> articles_;
  std::vector<std::string> paths_;
};

}  // namespace

bool is_picture_format(const Options& options) {
  return options.format == "html" || options.format == "svg" || options.format == "latex";
}

void add_view_flag(Command& command, std::optional<View>& view, const std::vector<std::string>& names) {
  const auto choose = [&view](const std::string& name) { view = named<View>(name); };
  command.app()
      .add_option_function<std::string>("--view", choose, "What --format svg draws")
      ->check(CLI::IsMember(names))
      ->default_str(names.front());
}

View chosen_view(const Options& options, std::optional<View> flag, View usual) {
  if (flag && options.format != "svg") throw UsageError("--view goes with --format svg");
  return flag.value_or(usual);
}

void check_drawable(const std::vector<AnalysisOptions>& requests, View view) {
  if (requests.size() > 1) throw UsageError("an SVG file shows one --method; --format html shows several");
  const Method method = requests.front().method;
  if (view == View::tree && method != Method::window && method != Method::tree)
    throw UsageError("--view tree needs --method window or --method tree");
  if ((view == View::space || view == View::derivation) && method != Method::cadences)
    throw UsageError("--view space and --view derivation need --method cadences");
}

int write_pages(const Options& options, const std::function<Article(const Tune&)>& article_of) {
  Book book(options);
  const auto prepare = [&](const Tune& tune) -> Delivery {
    return [&book, article = article_of(tune)]() mutable { book.add(std::move(article)); };
  };
  const int status = run_batch(options, {.prepare = prepare});
  book.finish();
  return status;
}

int write_drawings(const Options& options, const std::function<std::string(const Tune&)>& svg_of) {
  return write_file_per_tune(options, "an SVG file", svg_of);
}

int write_latex(const Options& options, const std::function<std::string(const Tune&)>& part_of) {
  std::string body;
  const auto prepare = [&](const Tune& tune) -> Delivery {
    return [&body, part = part_of(tune)] { body += part; };
  };
  const int status = run_batch(options, {.prepare = prepare});
  if (!body.empty()) write_whole_file(options, options.output, to_latex_document(body));
  return status;
}

}  // namespace jazzccg::cli
