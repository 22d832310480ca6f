/* The choice of kernel at run time. */
#include "kernel.h"

#include "junction_kernel.h"

struct implementation {
    kernel_function *swings;
    junction_kernel_function *junctions;
};

const char *swing_kernel_name(swing_kernel kernel)
{
    static const char *const names[] = {"auto", "plain", "avx2", "avx512"};
    return (size_t)kernel < sizeof names / sizeof names[0] ? names[kernel] : NULL;
}

/* Null functions if this CPU does not run the kernel. */
static struct implementation implementation(swing_kernel kernel)
{
#ifdef SWING_X86_KERNELS
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
    if (kernel == SWING_KERNEL_AVX2 && avx2)
        return (struct implementation){kernel_avx2, junction_kernel_avx2};
    if (kernel == SWING_KERNEL_AVX512 && avx2 && __builtin_cpu_supports("avx512f"))
        return (struct implementation){kernel_avx512, junction_kernel_avx512};
#endif
    if (kernel == SWING_KERNEL_PLAIN)
        return (struct implementation){kernel_plain, junction_kernel_plain};
    return (struct implementation){NULL, NULL};
}

int swing_kernel_available(swing_kernel kernel)
{
    return kernel == SWING_KERNEL_AUTO || implementation(kernel).swings != NULL;
}

swing_kernel swing_kernel_fastest(void)
{
    if (swing_kernel_available(SWING_KERNEL_AVX512))
        return SWING_KERNEL_AVX512;
    return swing_kernel_available(SWING_KERNEL_AVX2) ? SWING_KERNEL_AVX2 : SWING_KERNEL_PLAIN;
}

static struct implementation selected(swing_kernel kernel)
{
    return implementation(kernel == SWING_KERNEL_AUTO ? swing_kernel_fastest() : kernel);
}

kernel_function *kernel_select(swing_kernel kernel)
{
    return selected(kernel).swings;
}

junction_kernel_function *junction_kernel_select(swing_kernel kernel)
{
    return selected(kernel).junctions;
}
