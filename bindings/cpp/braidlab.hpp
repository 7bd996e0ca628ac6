// braidlab for C++17: value types over all of the C API, which braidlab.h documents. Errors are exceptions.
//
// Each thread has its own context, braidlab::context(), which holds its options and the warnings of its latest call.
// Any operation can also be reached through call, ask or make:
//
//     double bits = ask<double>(bl_braid_complexity, braid.get(), BL_INT_AXIS, 2.0);
#ifndef BRAIDLAB_HPP
#define BRAIDLAB_HPP

#include "braidlab.h"
#include "braidlab/batch.hpp"
#include "braidlab/databraid.hpp"
#include "braidlab/link.hpp"
#include "braidlab/motion.hpp"
#include "braidlab/recording.hpp"

#endif
