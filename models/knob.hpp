#pragma once
#include <cstdlib>
#include <string>
#define KNOB(name, def)                                                             \
  ([] {                                                                             \
    static const double v = std::getenv(name) ? std::atof(std::getenv(name)) : def; \
    return v;                                                                       \
  }())
#define K(n) only_if(KNOB("K" #n, 1) != 0)
