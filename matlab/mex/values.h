/* Converting between MATLAB values and those of the C API.
 *
 *   array      a numeric matrix; exact integers are {int64 matrix} or {text, rows, cols}
 *   braid      {word, n}
 *   databraid  {word, n, tcross, particles, whether tcross is known to be ordered}
 *   crossings  as a databraid; only a result
 *   loop       {array, basepoint}
 *   recording  {paths, times, names, options} or {tracks, times, x, y, names, options}, which is then
 *              mended. As a result it is aligned: {times, frames, tracks, the value of each option}
 *   stream     its checkpoint, as uint8
 *   paths      steps x 2 x n, or complex steps x n
 *
 * All but matrices of several rows and columns are read in place, so no handle may outlive the call.
 */
#ifndef BRAIDLAB_MEX_VALUES_H
#define BRAIDLAB_MEX_VALUES_H

#include "braidlab.h"
#include "mex.h"

/* Returned, beside the library's statuses, for a value of the wrong form. */
#define BAD_FORM ((bl_status)-1)

int is_dense(const mxArray *value, mxClassID class_id);

bl_status to_array(bl_context *ctx, const mxArray *value, bl_array **array);
bl_status to_braid(bl_context *ctx, const mxArray *value, bl_braid **braid);
bl_status to_databraid(bl_context *ctx, const mxArray *value, bl_databraid **databraid);
bl_status to_loop(bl_context *ctx, const mxArray *value, bl_loop **loop);
bl_status to_recording(bl_context *ctx, const mxArray *value, bl_recording **recording);
bl_status to_stretch_stream(bl_context *ctx, const mxArray *value, bl_stretch_stream **stream);
bl_status to_paths(const mxArray *value, bl_paths *paths);

bl_status from_array(bl_context *ctx, const bl_array *array, mxArray **value);
bl_status from_braid(bl_context *ctx, const bl_braid *braid, mxArray **value);
bl_status from_databraid(bl_context *ctx, const bl_databraid *databraid, mxArray **value);
bl_status from_crossings(bl_context *ctx, const bl_crossings *crossings, mxArray **value);
bl_status from_loop(bl_context *ctx, const bl_loop *loop, mxArray **value);
bl_status from_recording(bl_context *ctx, const bl_recording *recording, mxArray **value);
bl_status from_stretch_stream(bl_context *ctx, const bl_stretch_stream *stream, mxArray **value);

/* A scalar as an integer. Past the range it saturates, and the library refuses it. */
bl_status to_integer(const mxArray *value, int64_t *integer);

#endif
