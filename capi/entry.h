/* What the exported C functions share with the Go side. */
#ifndef BRAIDLAB_ENTRY_H
#define BRAIDLAB_ENTRY_H

#include <stddef.h>

#include "braidlab.h"

/* One C argument of an operation. */
typedef union {
    const void *pointer;
    int64_t integer;
    double real;
} slot;

bl_status enter(int operation, bl_context *ctx, slot *slots, int count);
int run_progress(bl_progress progress, double fraction, uintptr_t user);

/* The memory that the machine has, and that this process may map (0 if unlimited), in bytes. */
double physical_memory(void);
double address_space_limit(void);

#endif
