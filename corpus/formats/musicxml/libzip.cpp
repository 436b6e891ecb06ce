#include "corpus/formats/musicxml/libzip.hpp"

#include <dlfcn.h>

#include "jazzccg/error.hpp"

namespace jazzccg {
namespace {

#ifdef __EMSCRIPTEN__
/// WebAssembly loads nothing at run time.
Libzip load_libzip() {
  return {
      zip_discard,     zip_fclose,          zip_file_strerror, zip_fopen_index,      zip_fread,
      zip_get_name,    zip_get_num_entries, zip_name_locate,   zip_open_from_source, zip_source_buffer_create,
      zip_source_free, zip_stat_index,      zip_strerror};
}
#else
Libzip load_libzip() {
  void* library = dlopen(JAZZCCG_LIBZIP, RTLD_LAZY);
  const auto bind = [&]<class Pointer>(Pointer& function, const char* name) {
    function = library != nullptr ? reinterpret_cast<Pointer>(dlsym(library, name)) : nullptr;
    if (function == nullptr)
      throw Error("reading a compressed score needs " JAZZCCG_LIBZIP ", which cannot be loaded");
  };
  Libzip zip{};
  bind(zip.discard, "zip_discard");
  bind(zip.fclose, "zip_fclose");
  bind(zip.file_strerror, "zip_file_strerror");
  bind(zip.fopen_index, "zip_fopen_index");
  bind(zip.fread, "zip_fread");
  bind(zip.get_name, "zip_get_name");
  bind(zip.get_num_entries, "zip_get_num_entries");
  bind(zip.name_locate, "zip_name_locate");
  bind(zip.open_from_source, "zip_open_from_source");
  bind(zip.source_buffer_create, "zip_source_buffer_create");
  bind(zip.source_free, "zip_source_free");
  bind(zip.stat_index, "zip_stat_index");
  bind(zip.strerror, "zip_strerror");
  return zip;
}
#endif

}  // namespace

const Libzip& Libzip::get() {
  static const Libzip zip = load_libzip();
  return zip;
}

}  // namespace jazzccg
