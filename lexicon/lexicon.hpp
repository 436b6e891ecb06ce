#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "jazzccg/parse.hpp"
#include "lexicon/category.hpp"
#include "music/chords/quality.hpp"

namespace jazzccg {

enum class SchemaId : std::uint8_t {};
/// A schema with one of its categories.
enum class EntryId : std::uint8_t {};

inline constexpr int max_entries = 128;
using ChordTypeSet = std::bitset<chord_type_count>;

struct Schema {
  std::string name;
  Interval shift;  ///< From the played root up to the root that the chord stands for.
  Role role = Role::point;
  ChordTypeSet accepts;
  SchemaId base{};  ///< The schema that a repetition repeats; otherwise the schema itself.
  std::vector<EntryId> entries;
};

struct Entry {
  SchemaId schema{};
  Interval shift;
  Category shape;
  EntryId repeated_as{};  ///< The entry of an equal chord just before this one.

  constexpr Category category(PitchClass played_root) const { return rooted_on(shape, played_root + shift); }
  constexpr bool makes_point() const { return shape.cadential || shape.slash == Slash::none; }
};

class Lexicon {
 public:
  /// Adds a repetition schema for each one that makes a point. `file` is named in errors.
  static Lexicon from_toml(std::string toml, const std::string& file);
  /// lexicon/jazz.toml.
  static const Lexicon& jazz();

  const std::string& toml() const { return toml_; }
  int schema_count() const { return static_cast<int>(schemas_.size()); }
  int entry_count() const { return static_cast<int>(entries_.size()); }
  const Schema& operator[](SchemaId id) const { return schemas_[index_of(id)]; }
  const Entry& operator[](EntryId id) const { return entries_[index_of(id)]; }
  const Schema& schema_of(EntryId id) const { return (*this)[(*this)[id].schema]; }
  const std::vector<Entry>& entries() const { return entries_; }

  std::optional<SchemaId> find(std::string_view name) const;
  /// The entry that reads a chord on its own root, as a tonic or as a cadence step that may go on or resolve.
  std::optional<EntryId> plain_entry(ChordType type, Function function) const;
  /// The entries that accept a chord type, in order.
  const std::vector<EntryId>& offers(ChordType type) const { return offers_[index_of(type)]; }

 private:
  void add(Schema schema, const std::vector<Category>& shapes);
  void add_repetitions();

  std::string toml_;
  std::vector<Schema> schemas_;
  std::vector<Entry> entries_;
  std::array<std::vector<EntryId>, chord_type_count> offers_;
};

}  // namespace jazzccg
