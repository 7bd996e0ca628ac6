/* The smallest test harness: CHECK counts, and main returns checks_failed(). */
#ifndef BRAIDLAB_TESTS_CHECK_H
#define BRAIDLAB_TESTS_CHECK_H

#include <stdio.h>

static int passed, failed;

#define CHECK(condition)                                                    \
    ((condition) ? passed++                                                 \
                 : (fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition), failed++))

static int checks_failed(void) {
    printf("%d passed, %d failed\n", passed, failed);
    return failed > 0 || passed == 0;
}

#endif
