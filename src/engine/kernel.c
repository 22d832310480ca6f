/* The choice of kernel at run time. */
#include "kernel.h"

const char *swing_kernel_name(swing_kernel kernel)
{
    static const char *const names[] = {"auto", "plain", "avx2", "avx512"};
    return (size_t)kernel < sizeof names / sizeof names[0] ? names[kernel] : NULL;
}

static kernel_function *implementation(swing_kernel kernel)
{
#ifdef SWING_X86_KERNELS
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
    if (kernel == SWING_KERNEL_AVX2 && avx2)
        return kernel_avx2;
    if (kernel == SWING_KERNEL_AVX512 && avx2 && __builtin_cpu_supports("avx512f"))
        return kernel_avx512;
#endif
    return kernel == SWING_KERNEL_PLAIN ? kernel_plain : NULL;
}

int swing_kernel_available(swing_kernel kernel)
{
    return kernel == SWING_KERNEL_AUTO || implementation(kernel) != NULL;
}

swing_kernel swing_kernel_fastest(void)
{
    if (implementation(SWING_KERNEL_AVX512))
        return SWING_KERNEL_AVX512;
    return implementation(SWING_KERNEL_AVX2) ? SWING_KERNEL_AVX2 : SWING_KERNEL_PLAIN;
}

kernel_function *kernel_select(swing_kernel kernel)
{
    return implementation(kernel == SWING_KERNEL_AUTO ? swing_kernel_fastest() : kernel);
}
