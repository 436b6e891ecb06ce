#pragma once

#include <zip.h>

namespace jazzccg {

/// The functions of libzip, loaded when the first archive is opened. Linking it would load OpenSSL at every
/// start, which takes longer than parsing a tune.
struct Libzip {
  /// Throws if the library is not installed.
  static const Libzip& get();

  decltype(&zip_discard) discard;
  decltype(&zip_fclose) fclose;
  decltype(&zip_file_strerror) file_strerror;
  decltype(&zip_fopen_index) fopen_index;
  decltype(&zip_fread) fread;
  decltype(&zip_get_name) get_name;
  decltype(&zip_get_num_entries) get_num_entries;
  decltype(&zip_name_locate) name_locate;
  decltype(&zip_open_from_source) open_from_source;
  decltype(&zip_source_buffer_create) source_buffer_create;
  decltype(&zip_source_free) source_free;
  decltype(&zip_stat_index) stat_index;
  decltype(&zip_strerror) strerror;
};

}  // namespace jazzccg
