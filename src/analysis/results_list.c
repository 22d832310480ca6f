#include "results_list.h"

static void free_results(void *results)
{
    results_clear(results);
    g_free(results);
}

GPtrArray *results_list_new(void)
{
    return g_ptr_array_new_with_free_func(free_results);
}

struct results *results_list_add(GPtrArray *list)
{
    g_ptr_array_add(list, g_new0(struct results, 1));
    return list->pdata[list->len - 1];
}
